import { execFile } from "node:child_process";
import { promisify } from "node:util";
import puppeteer from "puppeteer-core";
import { findExecutable } from "../../support/executable.js";
import { startDesktop } from "./desktop.js";
import { allSaid } from "./facts.js";
import { startOrca } from "./orca.js";

/** How long something that must come may take on a busy machine. A step that passes never waits this out. */
const patience = 30_000;

/** X's names for keys, where they differ from the DOM's. The keypad's Enter is Orca's "where am I". */
const keysyms = {
  Enter: "Return",
  Space: "space",
  " ": "space",
  Backspace: "BackSpace",
  ArrowUp: "Up",
  ArrowDown: "Down",
  ArrowLeft: "Left",
  ArrowRight: "Right",
  Control: "ctrl",
  WhereAmI: "KP_Enter",
  "@": "at",
  ".": "period",
  ",": "comma",
  "-": "minus",
};

/** Runs in each page. A request or a short timer may still lead to speech, as a debounced message does. */
function watchPending() {
  const { setTimeout: set, clearTimeout: clear, fetch: send } = window;
  const pending = new Set();
  window.setTimeout = (callback, wait = 0, ...args) => {
    const id = set(() => {
      pending.delete(id);
      callback(...args);
    }, wait);
    if (wait <= 1500) pending.add(id);
    return id;
  };
  window.clearTimeout = (id) => {
    pending.delete(id);
    clear(id);
  };
  window.fetch = (...args) => {
    const request = send(...args);
    pending.add(request);
    request
      .then((response) => response.clone().blob())
      .catch(() => {})
      .then(() => pending.delete(request));
    return request;
  };
  window.markWhenIdle = async (mark) => {
    do await new Promise((next) => requestAnimationFrame(() => requestAnimationFrame(next)));
    while (pending.size || document.readyState !== "complete");
    document.title = mark;
  };
}

/** Firefox starts with the focus in its address bar. A click in the middle of the screen takes it to the page. */
async function focusPage(page, xdotool) {
  await page.goto("data:text/html,<title>Start</title>");
  const deadline = Date.now() + patience;
  while (!(await page.evaluate("document.hasFocus()"))) {
    if (Date.now() > deadline) throw new Error("Firefox's page did not get the focus");
    // The pointer then leaves, so that it hovers over nothing.
    await xdotool("mousemove", "512", "384", "click", "1", "sleep", "0.2", "mousemove", "1023", "767");
  }
}

/**
 * Starts Firefox and Orca on a desktop of their own. `open(url)` and `press(key)` resolve to the utterances that
 * followed, once `facts` are among them and neither the page nor Orca has more to do.
 */
export async function startReader() {
  const xdotoolPath = findExecutable("XDOTOOL_PATH", ["xdotool"]);
  const desktop = await startDesktop();
  const xdotool = (...args) => promisify(execFile)(xdotoolPath, args, { env: desktop.env });
  let browser;
  let orca;
  let page;
  let marks = 0;

  async function stop() {
    try {
      await browser?.close();
    } finally {
      await desktop.stop();
    }
  }

  try {
    orca = await startOrca(desktop);
    browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: findExecutable("FIREFOX_PATH", ["firefox", "firefox-esr"]),
      headless: false,
      env: desktop.env,
      defaultViewport: null,
      timeout: 120_000,
      extraPrefsFirefox: { "focusmanager.testmode": false },
    });
    [page] = await browser.pages();
    await page.evaluateOnNewDocument(watchPending);
    await focusPage(page, xdotool);
  } catch (error) {
    await stop();
    throw error;
  }

  const reported = (from, check, timeout) => orca.until(() => orca.reports.slice(from).some(check), timeout);

  /** What Orca went on to cut short is not heard. */
  function heardSince(from) {
    const reports = orca.reports.slice(from);
    const start = reports.findLastIndex((report) => report.interrupted) + 1;
    return reports.slice(start).flatMap((report) => report.said?.trim() || []);
  }

  /** Sends a mark down the way that speech takes. One that a page load swallows is sent again. */
  async function flush() {
    const deadline = Date.now() + patience;
    const from = orca.reports.length;
    while (Date.now() < deadline) {
      const mark = `Skerry mark ${++marks}`;
      await page.evaluate((title) => window.markWhenIdle(title), mark).catch(() => {});
      if (await reported(from, (report) => report.mark === mark, 2000)) return;
    }
    throw new Error("Orca gets no events from the page");
  }

  async function listen(from, facts) {
    await orca.until(() => allSaid(facts, heardSince(from).join(" ")), patience);
    // Orca may answer an event by moving the focus, which leads to more.
    let before;
    do {
      before = heardSince(from).length;
      await flush();
    } while (heardSince(from).length !== before);
    return heardSince(from);
  }

  return {
    stop,
    async open(url, facts = []) {
      if (!(await page.evaluate("document.hasFocus()"))) await focusPage(page, xdotool);
      const from = orca.reports.length;
      await page.goto(url, { timeout: patience });
      if (!(await reported(from, (report) => report.loaded, patience)))
        throw new Error(`Orca did not notice ${url}`);
      return listen(from, facts);
    },
    async press(key, facts = []) {
      const from = orca.reports.length;
      const chord = key.split("+").map((name) => keysyms[name] ?? name);
      await xdotool("key", chord.join("+"));
      if (!(await reported(from, (report) => report.released, patience)))
        throw new Error(`Orca did not get the key ${key}`);
      return listen(from, facts);
    },
  };
}

/** A key and what followed it, as a line to print. */
export const transcriptLine = (key, utterances) =>
  `${key.padEnd(14)}${utterances.join(" | ") || "(silence)"}`;
