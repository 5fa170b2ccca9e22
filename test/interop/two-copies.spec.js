// A page with the module build (`first`) and the classic script (`second`), as when a widget brings its own Skerry.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildBrowser } from "../../scripts/build-browser.js";
import { folderRoutes } from "../support/folder.js";
import { test as base, expect } from "../support/page.js";

let folder;

const test = base.extend({
  /** Opens `markup`, loads both copies, and runs `script` with them. Any uncaught error fails the test. */
  async open({ page, serve, errors }, use) {
    await use(async (markup, script) => {
      const { url } = await serve({
        ...folderRoutes(folder, "/skerry/"),
        "/": `<!doctype html>${markup}
          <script src="/skerry/skerry.global.js"></script>
          <script type="module">
            const names = ["skerry", "island", "autoload", "attachments", "context", "live"];
            const first = Object.assign({}, ...(await Promise.all(names.map((name) => import(\`/skerry/\${name}.js\`)))));
            const second = Skerry;
            const log = [];
            ${script}
            window.log = log;
          </script>`,
      });
      await page.goto(url);
      await page.waitForFunction("window.log");
    });
    expect(errors).toEqual([]);
  },
});

test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "skerry-"));
  await buildBrowser(folder);
});
test.afterAll(() => rmSync(folder, { recursive: true }));

const expectLog = (page, expected) => expect.poll(() => page.evaluate("log")).toEqual(expected);

test("a tag that both define keeps its first class, with a warning", async ({ open, page }) => {
  const warning = page.waitForEvent("console", (message) => message.type() === "warning");
  await open(
    "<x-same></x-same>",
    `const One = first.define("x-same", () => void log.push("first"));
    const Two = second.define("x-same", () => void log.push("second"));
    log.push(first.define === second.define, One === Two);`,
  );
  await expectLog(page, ["first", false, true]);
  expect((await warning).text()).toBe("<x-same> is already defined");
});

test("an element leaves the refs of the other copy's element alone", async ({ open, page }) => {
  await open(
    `<x-outer><x-inner><b data-ref="item">inner</b></x-inner><b data-ref="item">outer</b></x-outer>`,
    `for (const [copy, tag] of [[second, "x-inner"], [first, "x-outer"]]) {
      copy.define(tag)
        .withRefs((r) => ({ item: r.many() }))
        .setup(({ refs }) => void log.push(refs.item.map((item) => item.textContent)));
    }`,
  );
  await expectLog(page, [["inner"], ["outer"]]);
});

test("a context and its store pass from one copy to the other", async ({ open, page }) => {
  await open(
    "<x-page><x-card></x-card></x-page>",
    `const $theme = first.atom("light");
    second.define("x-card")
      .withContexts({ theme: second.createContext("theme") })
      .setup((ctx) => {
        const $label = second.computed(ctx.contexts.theme, (theme) => theme.toUpperCase());
        ctx.effect($label, (label) => void log.push(label));
      });
    first.define("x-page", (ctx) => first.createContext("theme").provide(ctx, $theme));
    $theme.set("dark");`,
  );
  await expectLog(page, ["LIGHT", "DARK"]);
});

test("an island loads once, and delivers the first click once to either copy", async ({ open, page }) => {
  await open(
    "<is-land on:interaction><x-one><x-two><button>Go</button></x-two></x-one></is-land>",
    `document.addEventListener("island:load", () => log.push("load"));
    first.define("x-one", (ctx) => ctx.on(ctx.host, "click", () => log.push("first")));
    second.define("x-two", (ctx) => ctx.on(ctx.host, "click", () => log.push("second")));`,
  );
  await page.getByRole("button").click();
  await expect.poll(() => page.evaluate("log.toSorted()")).toEqual(["first", "load", "second"]);
});

test("both copies can give islands a condition", async ({ open, page }) => {
  await open(
    "<is-land on:one on:two>Text</is-land>",
    `first.defineCondition("one", async () => void log.push("one"));
    second.defineCondition("two", async () => void log.push("two"));`,
  );
  await expect(page.locator("is-land")).toHaveAttribute("ready");
  await expectLog(page, ["one", "two"]);
});

test("a swapped ref wires the element of either copy again, once", async ({ open, page }) => {
  await open(
    "<x-one><button>One</button></x-one><x-two><button>Two</button></x-two>",
    `for (const [copy, tag] of [[first, "x-one"], [second, "x-two"]]) {
      copy.define(tag)
        .withRefs((r) => ({ button: r.one("button") }))
        .setup((ctx) => {
          log.push(tag);
          ctx.on(ctx.refs.button, "click", () => log.push("click"));
        });
    }`,
  );
  for (const button of await page.getByRole("button").all()) {
    await button.evaluate((element) => element.replaceWith(element.cloneNode(true)));
    await button.click();
  }
  await expectLog(page, ["x-one", "x-two", "x-one", "click", "x-two", "click"]);
});

test("dialogs of both copies stack, and the page scrolls after the last", async ({ open, page }) => {
  await open(
    `<x-one><button>Open one</button><dialog id="one">
      <x-two><button>Open two</button><dialog id="two"><button>Inside</button></dialog></x-two>
    </dialog></x-one>`,
    `for (const [copy, tag] of [[first, "x-one"], [second, "x-two"]]) {
      copy.define(tag, (ctx) => {
        copy.attachDialog(ctx, ctx.host.querySelector("dialog"), { trigger: ctx.host.querySelector("button") });
      });
    }`,
  );
  await page.getByText("Open one").click();
  await page.getByText("Open two").click();
  await expect(page.locator("dialog[open]")).toHaveCount(2);

  await page.keyboard.press("Escape");
  await expect(page.locator("#two")).toBeHidden();
  await expect(page.getByText("Open two")).toBeFocused();
  await expect(page.locator("body")).toHaveCSS("overflow", "hidden");

  await page.keyboard.press("Escape");
  await expect(page.getByText("Open one")).toBeFocused();
  await expect(page.locator("body")).toHaveCSS("overflow", "visible");
});
