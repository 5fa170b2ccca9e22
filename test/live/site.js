// A server whose HTML a test can change, and the real libraries that bring the changes to the page.
import { test as base } from "../support/page.js";

export { expect } from "../support/page.js";

const script = (path) => `<script src="/test/node_modules/${path}?raw"></script>`;

const libraries = {
  Turbo: `<meta name="turbo-refresh-method" content="morph">${script("@hotwired/turbo/dist/turbo.es2017-umd.js")}`,
  "htmx 2": script("htmx2/dist/htmx.js") + script("idiomorph/dist/idiomorph-ext.js"),
  "htmx 4": script("htmx.org/dist/htmx.js"),
  Idiomorph: script("idiomorph/dist/idiomorph.js"),
};

export const counterParts = `<button data-ref="add">Add</button> <output id="total">…</output>`;
export const counter = (count) => `<x-counter id="counter" count="${count}">${counterParts}</x-counter>`;

export const tabs = `<x-tabs>
  <div><button>One</button><button>Two</button><button>Three</button></div>
  <section>First</section><section hidden>Second</section><section hidden>Third</section>
</x-tabs>`;

export const dialog = `<x-dialog>
  <button data-ref="open">Open</button>
  <dialog><h2>Note</h2><a href="/other">Leave</a><form method="dialog"><button>Close</button></form></dialog>
</x-dialog>`;

export const names = `<x-names>
  <x-list><ul><li data-key="Ada">…</li></ul><template><li></li></template></x-list>
  <x-view>Loading</x-view>
</x-names>`;

export const templateIsland = `<is-land id="template"><template data-island><p>Unpacked</p></template></is-land>`;

export const preactIsland = `<is-land id="preact" import="/likes.js" autoinit props='{"start":2}'><button>2 likes</button></is-land>`;

const likes = `
  import { h } from "preact";
  import { useState } from "preact/hooks";
  import { island } from "skerry/preact";
  export default island(({ start }) => {
    const [likes, setLikes] = useState(start);
    return h("button", { onClick: () => setLikes(likes + 1) }, likes + " likes");
  });`;

/** Runs in the page: has htmx request `/fragment` from an element with these attributes, and settle it. */
function htmxRequest(attributes) {
  const source = document.createElement("i");
  for (const [name, value] of Object.entries({ "hx-get": "/fragment", ...attributes })) {
    source.setAttribute(name, value);
  }
  document.body.append(source);
  htmx.process(source);
  const done = htmx.version.startsWith("2") ? "htmx:afterSettle" : "htmx:finally:request";
  return new Promise((resolve) => {
    document.addEventListener(done, () => setTimeout(() => resolve(source.remove())), { once: true });
    source.click();
  });
}

/** Runs in the page: a Turbo visit, from start to end. */
export const turboVisit = ([url, action]) =>
  new Promise((resolve) => {
    document.addEventListener("turbo:load", () => resolve(), { once: true });
    Turbo.visit(url, { action });
  });

export const test = base.extend({
  /** `open(library, content)` shows a page. It fails the test on any uncaught error or warning of Skerry's. */
  async open({ page, serve, errors }, use) {
    page.on("console", (message) => /^<[\w-]+>/.test(message.text()) && errors.push(message.text()));
    await use(async (library, content, routes) => {
      const whole = (body) => `<!doctype html><html lang="en"><title>Live</title>${libraries[library]}
        <script type="module" src="/test/live/app.js"></script><body hx-ext="morph">${body}`;
      const site = {
        content,
        fragment: "",
        main: () => `<main id="main">${site.content}</main>`,
        htmx(fragment, attributes) {
          site.fragment = fragment;
          return page.evaluate(htmxRequest, attributes);
        },
        stream(attributes, fragment) {
          site.fragment = `<turbo-stream ${attributes}><template>${fragment}</template></turbo-stream>`;
          return page
            .evaluate(async () => Turbo.renderStreamMessage(await (await fetch("/fragment")).text()))
            .then(() => page.waitForFunction(() => !document.querySelector("turbo-stream")));
        },
      };
      const { url } = await serve({
        "/": () => whole(site.main()),
        "/other": whole("<h1>Other</h1>"),
        "/fragment": () => site.fragment,
        "/likes.js": likes,
        ...routes,
      });
      await page.goto(url);
      return site;
    });
    base.expect(errors).toEqual([]);
  },
});
