import puppeteer from "puppeteer-core";
import { findExecutable } from "./executable.js";

/** Starts the installed Firefox, which Playwright cannot drive, as a driver for `launcher`. */
export async function startFirefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findExecutable("FIREFOX_PATH", ["firefox", "firefox-esr"]),
    defaultViewport: { width: 800, height: 600 },
    timeout: 120_000,
    extraPrefsFirefox: {
      // Scroll-lock tests need scrollbars that take up room.
      "widget.gtk.overlay-scrollbars.enabled": false,
      // A headless Firefox otherwise reports that it has no pointer and cannot hover.
      "ui.primaryPointerCapabilities": 6,
      "ui.allPointerCapabilities": 6,
    },
  });
  let page;

  return {
    async open(url) {
      const previous = page;
      page = await browser.newPage();
      await previous?.close();
      await page.goto(url, { timeout: 0, waitUntil: "domcontentloaded" });
    },
    resize: (size) => page.setViewport(size),
    async focusPage() {
      if (await page.evaluate("document.hasFocus()")) return;
      // Only coming back from another tab takes focus from the toolbar.
      await (await browser.newPage()).close();
      await page.bringToFront();
    },
    keyboard: {
      down: (key) => page.keyboard.down(key),
      up: (key) => page.keyboard.up(key),
      type: (text) => page.keyboard.type(text),
    },
    mouse: {
      move: (x, y) => page.mouse.move(x, y),
      click: (x, y, button) => page.mouse.click(x, y, { button }),
      down: (button) => page.mouse.down({ button }),
      up: (button) => page.mouse.up({ button }),
    },
    stop: () => browser.close(),
  };
}
