// The style sheet's fields and drawers, at a phone's width.
import { buildSync } from "esbuild";
import { styleSheets } from "../../scripts/entries.js";
import { test as base, expect } from "../support/page.js";

const sheet = buildSync({ entryPoints: [styleSheets["skerry/elements.css"]], bundle: true, write: false });

const test = base.extend({
  viewport: { width: 360, height: 640 },
  open: ({ page, serve }, use) =>
    use(async (body) => {
      const { url } = await serve({
        "/": `<!doctype html><style>${sheet.outputFiles[0].text}</style><script type="module" src="/app.js"></script>${body}`,
        "/app.js": 'import "skerry/elements";',
      });
      await page.emulateMedia({ reducedMotion: "reduce" });
      await page.goto(url);
    }),
});

test("fields of every kind are of one size, and an input button looks like a button", async ({
  page,
  open,
}) => {
  await open(`<sk-form><form>
    <p><input><p><input type="date"><p><input type="file"><p><select><option>Ferry</select>
    <p><sk-select><select><option>Oban</select></sk-select>
    <div><input type="submit" value="Save"> <button>Save</button></div></form></sk-form>`);
  const looks = (selector) =>
    page
      .locator(selector)
      .evaluateAll((all) =>
        all.map((it) => [it.offsetWidth, it.offsetHeight, getComputedStyle(it).font].join()),
      );
  expect(new Set(await looks("p > *")).size).toBe(1);
  expect(new Set(await looks("form > div > *")).size).toBe(1);
});

test("a drawer fills its side of the screen, and a tap beside it closes it", async ({ page, open }) => {
  await open(`<sk-dialog><button>Menu</button><dialog><a href="/">Orders</a></dialog></sk-dialog>`);
  const dialog = page.locator("dialog");
  for (const [dir, side, isLeft] of [
    ["ltr", "start", true],
    ["ltr", "end", false],
    ["rtl", "start", false],
    ["rtl", "end", true],
  ]) {
    await page.locator("html").evaluate((html, dir) => Object.assign(html, { dir }), dir);
    await dialog.evaluate((it, side) => Object.assign(it.dataset, { side }), side);
    await page.getByText("Menu").click();
    const { x, y, width, height } = await dialog.boundingBox();
    expect([isLeft ? x : 360 - x - width, y, height]).toEqual([0, 0, 640]);
    await page.mouse.click(isLeft ? 350 : 10, 300);
    await expect(dialog).toBeHidden();
  }
});
