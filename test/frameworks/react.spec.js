// Where React 18 and 19 differ, and an island must not. `npm run test:versions` runs these on 18.
import { main, pageWith } from "../island/pages.js";
import { bundle } from "../support/modules.js";
import { test as base, expect } from "../support/page.js";

const imports = `
  import { createElement as h, lazy, useEffect, useRef, useState } from "react";
  import { createRoot } from "react-dom/client";
  import { island } from "skerry/react";`;

const counter = `${imports}
  function Counter({ broken }) {
    const [count, setCount] = useState(0);
    if (broken) throw new Error("broken");
    return h("button", { onClick: () => setCount(count + 1) }, "Count " + count);
  }`;

const test = base.extend({
  /** `open(body, module)` gives what the page logs as a warning or an error. */
  async open({ page, serve }, use) {
    await use(async (body, module) => {
      const logged = [];
      page.on("console", (message) => /warning|error/.test(message.type()) && logged.push(message.text()));
      const { url } = await serve({
        "/": pageWith(body),
        "/main.js": main(),
        "/app.js": Buffer.from(await bundle(module)),
      });
      await page.goto(url);
      return logged;
    });
  },
});

const islandWith = (attributes = "") =>
  `<is-land import="/app.js" autoinit ${attributes}><button>Count 0</button></is-land>`;

test.describe("react", () => {
  for (const mode of ["hydrate", "replace"]) {
    test(`${mode}: a component that is itself lazy starts, and gets the early click`, async ({
      open,
      page,
      errors,
    }) => {
      const logged = await open(
        islandWith(mode),
        `${counter}
        export default island(lazy(() => new Promise((done) => { window.send = () => done({ default: Counter }); })));`,
      );
      await page.waitForFunction(() => window.send);
      await page.getByRole("button").click();
      await page.evaluate(() => window.send());
      await expect(page.locator("[ready]")).toHaveText("Count 1");
      expect([errors, logged]).toEqual([[], []]);
    });

    test(`${mode}: a lazy component that never comes fails the island`, async ({ open, page }) => {
      await open(
        islandWith(mode),
        `${counter} export default island(lazy(() => Promise.reject(new Error("no part"))));`,
      );
      await expect(page.locator("[failed]:not([ready])")).toHaveText("Count 0");
    });
  }

  test("after props that throw, the server's HTML shows until better ones come", async ({ open, page }) => {
    await open(islandWith(), `${counter} export default island(Counter);`);
    const island = page.locator("[ready]");
    const setProps = (text) => island.evaluate((element, text) => element.setAttribute("props", text), text);
    await island.getByRole("button").click();
    await expect(island).toHaveText("Count 1");
    await setProps('{"broken":true}');
    await expect(island).toHaveText("Count 0");
    await setProps("{}");
    await page.waitForFunction(() => Object.keys(document.querySelector("button")).length);
    await island.getByRole("button").click();
    await expect(island).toHaveText("Count 1");
  });

  test("an initializer can be called from an effect of another root", async ({ open, page, errors }) => {
    await open(
      `<main></main><aside></aside><script type="module" src="/app.js"></script>`,
      `${counter}
      function Outer() {
        useEffect(() => void island(Counter)(document.querySelector("aside")), []);
      }
      createRoot(document.querySelector("main")).render(h(Outer));`,
    );
    await page.getByRole("button").click();
    await expect(page.locator("aside")).toHaveText("Count 1");
    expect(errors).toEqual([]);
  });

  test("a component gives a Skerry element attributes, and listens through a ref", async ({ open, page }) => {
    await open(
      `<main></main><script type="module" src="/app.js"></script>`,
      `${imports}
      import { define } from "skerry";
      define("x-stepper")
        .withProps((p) => ({ maxCount: p.number(), enabled: p.boolean(true) }))
        .setup(({ host, props, on, emit, effect }) => {
          on(host, "click", () => emit("bump", host.maxCount + 1));
          effect(Object.values(props), (...values) => host.replaceChildren(JSON.stringify(values)));
        });
      function App() {
        const [max, setMax] = useState(5);
        const ref = useRef();
        useEffect(() => ref.current.addEventListener("bump", (event) => setMax(event.detail)), []);
        return h("x-stepper", { ref, "max-count": max, enabled: false });
      }
      createRoot(document.querySelector("main")).render(h(App));`,
    );
    await page.getByText("[5,false]").click();
    await expect(page.locator("x-stepper")).toHaveText("[6,false]");
  });
});
