// A framework's app renders a Skerry element, passes it props and listens to its events.
import { bundle } from "../support/modules.js";
import { expect, test } from "../support/page.js";

const element = `
  import { define } from "skerry";
  import * as v from "valibot";

  window.log = [];
  define("x-stepper")
    .withProps((p) => ({
      count: p.number(0),
      maxCount: p.number(99),
      unit: p.string("items"),
      enabled: p.boolean(true),
      tags: p.json(v.array(v.string()), []),
    }))
    .withRefs((r) => ({ output: r.one("output"), button: r.one("button") }))
    .setup(({ props, refs, on, emit, effect, onCleanup }) => {
      log.push("setup");
      onCleanup(() => log.push("cleanup"));
      on(refs.button, "click", () => emit("bump", props.$count.get() + 1));
      effect([props.$count, props.$maxCount, props.$unit, props.$enabled, props.$tags], (...values) => {
        refs.output.value = JSON.stringify(values);
      });
    });`;

// Each app keeps the count itself. `update` replaces the other props, and `unmount` ends the app.
const apps = {
  "React 19": `
    import { createElement, StrictMode, useState } from "react";
    import { createRoot } from "react-dom/client";

    function App() {
      const [count, setCount] = useState(3);
      const [rest, setRest] = useState({ maxCount: 5, unit: "kg", enabled: false, tags: ["a"] });
      window.update = setRest;
      return (
        <x-stepper count={count} {...rest} onbump={(event) => setCount(event.detail)}>
          <output /> <button>More</button>
        </x-stepper>
      );
    }
    const root = createRoot(document.querySelector("main"));
    root.render(<StrictMode><App /></StrictMode>);
    window.unmount = () => root.unmount();`,

  Vue: `
    import { createApp, ref } from "vue/dist/vue.esm-browser.js";

    const count = ref(3);
    const rest = ref({ "max-count": 5, unit: "kg", enabled: false, tags: ["a"] });
    const app = createApp({
      setup: () => ({ count, rest }),
      template: \`
        <x-stepper :count="count" v-bind="rest" @bump="count = $event.detail">
          <output></output> <button>More</button>
        </x-stepper>\`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith("x-");
    app.mount("main");
    // As in a template, a name of two words is written with a hyphen.
    window.update = ({ maxCount, ...props }) => { rest.value = { "max-count": maxCount, ...props }; };
    window.unmount = () => app.unmount();`,
};

for (const [framework, app] of Object.entries(apps)) {
  test.describe(framework, () => {
    const shows = (page, ...values) => expect(page.locator("output")).toHaveText(JSON.stringify(values));

    test.beforeEach(async ({ page, serve, errors }) => {
      const script = await bundle(element + app, { jsxFactory: "createElement" });
      const { url } = await serve({
        "/": `<!doctype html><main></main><script type="module" src="/app.js"></script>`,
        "/app.js": Buffer.from(script),
      });
      await page.goto(url);
      await shows(page, 3, 5, "kg", false, ["a"]);
      expect(errors).toEqual([]);
    });

    test("passes new props, and gets events with their detail", async ({ page, errors }) => {
      await page.getByRole("button").click();
      await shows(page, 4, 5, "kg", false, ["a"]);
      await page.evaluate(`update({ maxCount: 0, unit: "", enabled: true, tags: ["b", "</script>"] })`);
      await page.getByRole("button").click();
      await shows(page, 5, 0, "", true, ["b", "</script>"]);
      await expect(page.locator("x-stepper")).toHaveAttribute("count", "5");
      expect(errors).toEqual([]);
    });

    test("gets the fallbacks of props that it stops passing", async ({ page, errors }) => {
      await page.evaluate("update({ enabled: false })");
      await shows(page, 3, 99, "items", false, []);
      expect(errors).toEqual([]);
    });

    test("starts the element once, and cleans it up on unmount", async ({ page }) => {
      await page.getByRole("button").click();
      await shows(page, 4, 5, "kg", false, ["a"]);
      await page.evaluate("unmount()");
      expect(await page.evaluate("log")).toEqual(["setup", "cleanup"]);
    });
  });
}
