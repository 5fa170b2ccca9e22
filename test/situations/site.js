import { bundle } from "../support/modules.js";
import { expect } from "../support/page.js";
import { brokenIds } from "./stage.js";

const libraries = {
  Turbo: "@hotwired/turbo/dist/turbo.es2017-umd.js",
  "htmx 2": "htmx2/dist/htmx.js",
  "htmx 4": "htmx.org/dist/htmx.js",
  Unpoly: "unpoly/unpoly.js",
  swup: "swup/dist/Swup.umd.js",
};

const bundles = new Map();

/** A site that shows one row's widget, and the person who uses it. */
export function createSite({ page, routes, url }, row) {
  const errors = [];
  page.removeAllListeners("pageerror");
  page.on("pageerror", (error) => errors.push(error.message));

  const person = {
    page,
    next: "ArrowRight",
    part: (id) => page.locator(`#${id}`),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
  };

  return {
    ...person,
    person,
    errors,
    routes,

    /** Loads a page with `body`. `/other` is a page with no widget, and `/widget` the widget alone. */
    async open(body, { library, script = "", dir = "ltr", path = "/" } = {}) {
      const source = `${row.script}\n${script}`;
      if (!bundles.has(source)) bundles.set(source, Buffer.from(await bundle(source)));
      const whole = (content) => `<!doctype html><html lang="en" dir="${dir}"><title>Situation</title>
        ${library ? `<script src="/test/node_modules/${libraries[library]}?raw"></script>` : ""}
        <script type="module" src="/app.js"></script><body>${content}`;
      Object.assign(routes, {
        "/": whole(body),
        "/other": whole(`<main id="main"><a id="enter" href="/">Enter</a></main>`),
        "/widget": row.markup,
        "/app.js": bundles.get(source),
      });
      await page.mouse.move(0, 0);
      await page.goto(url + path);
    },

    /** Uses the widget, and puts it back as it was. */
    async work() {
      await row.use(person);
      expect(await person.part("widget").evaluate(brokenIds)).toEqual([]);
      await row.undo(person);
    },
  };
}
