import { expect, test } from "../support/page.js";

const list = `
  import { define } from "skerry";
  window.started = [];
  define("x-list")
    .withRefs((r) => ({ items: r.many("li") }))
    .setup(({ host, refs }) => void started.push(host.id + ":" + refs.items.length));
`;

/** Serves a page whose chunks the test sends one by one, after the component has been defined. */
async function openStream({ page, serve }, module = list) {
  let stream;
  const { url } = await serve({
    "/": (_, response) => {
      stream = response;
      response.write(`<!doctype html><script type="module" async src="/list.js"></script><body>`);
    },
    "/list.js": module,
  });
  await page.goto(url, { waitUntil: "commit" });
  await page.waitForFunction(() => window.started);
  return {
    end: () => stream.end(),
    async send(chunk, arrived) {
      stream.write(chunk);
      await page.locator(arrived).waitFor({ state: "attached" });
      return page.evaluate(() => window.started);
    },
  };
}

test("waits for streamed children, but not for the rest of the page", async ({ page, serve, errors }) => {
  const { send, end } = await openStream({ page, serve });
  expect(await send(`<main><x-list id="a"><li id="one">1</li>`, "#one")).toEqual([]);
  expect(await send(`<li id="two">2</li>`, "#two")).toEqual([]);
  expect(await send(`<li>3</li></x-list></main><x-list id="b"><li id="four">4</li>`, "#four")).toEqual([
    "a:3",
  ]);
  expect(await page.evaluate(() => document.readyState)).toBe("loading");
  end();
  await expect.poll(() => page.evaluate(() => window.started)).toEqual(["a:3", "b:1"]);
  expect(errors).toEqual([]);
});

test("waits for the children that follow a blocking script, and starts before the next", async ({
  page,
  serve,
}) => {
  const module = list.replace("define(", "window.defineList = () => define(");
  const { send, end } = await openStream({ page, serve }, module);
  const chunk = `<x-list id="a">\n <li></li>\n <script>defineList()</script>\n <li id="two"></li>\n`;
  expect(await send(chunk, "#two")).toEqual([]);
  await send(`<li></li></x-list><script>window.seen = [...started]</script><p id="after"></p>`, "#after");
  expect(await page.evaluate(() => window.seen)).toEqual(["a:3"]);
  end();
});

test("starts a streamed inner element before its outer one is complete", async ({ page, serve }) => {
  const { send, end } = await openStream({ page, serve });
  const chunk = `<x-list id="outer"><x-list id="inner"><li></li></x-list><li id="own"></li>`;
  expect(await send(chunk, "#own")).toEqual(["inner:1"]);
  end();
  await expect.poll(() => page.evaluate(() => window.started)).toEqual(["inner:1", "outer:1"]);
});

test("waits for streamed refs when a script appends to the body meanwhile", async ({
  page,
  serve,
  errors,
}) => {
  const { send, end } = await openStream({ page, serve }, list.replace(`r.many("li")`, `r.one("select")`));
  await send(`<x-list id="a"><p id="one"></p>`, "#one");
  await page.evaluate(() => document.body.append(document.createElement("aside")));
  expect(await send(`<select id="two"><option></select></x-list>`, "#two")).toEqual(["a:1"]);
  end();
  expect(errors).toEqual([]);
});

test("lets removed elements be collected, whatever they listened to", async ({ page, serve }) => {
  const { url } = await serve({
    "/": `<!doctype html><script type="module" src="/leak.js"></script><is-land></is-land><main></main>`,
    "/leak.js": `
      import { atom } from "nanostores";
      import { debounce, define } from "skerry";
      window.$global = atom("");
      define("x-leak").withProps((p) => ({ count: p.number() })).setup((ctx) => {
        ctx.effect([$global, ctx.props.$count], () => ctx.host.title);
        ctx.on(window, "resize", () => ctx.host.title);
        ctx.bind($global, ctx.getElement("input"));
        debounce(ctx, () => ctx.host.title, 1e6)();
      });
      window.elements = [];
      for (const parent of document.body.children) {
        parent.innerHTML = "<x-leak count=1><input></x-leak>".repeat(150);
        elements.push(...[...parent.children].map((element) => new WeakRef(element)));
      }`,
  });
  await page.goto(url);
  const alive = async () => {
    await page.requestGC();
    return page.evaluate(() => window.elements.filter((element) => element.deref()).length);
  };
  expect(await alive()).toBe(300);
  // One stays, so that the store is still in use.
  await page.evaluate(() => {
    for (const element of window.elements.slice(0, -1)) element.deref().remove();
  });
  await expect.poll(alive).toBe(1);
});

test("does not disturb IME composition in a bound field", async ({ page, serve }) => {
  const { url } = await serve({
    "/": `<!doctype html><script type="module" src="/field.js"></script><x-field><input></x-field>`,
    "/field.js": `
      import { define } from "skerry";
      define("x-field").withProps((p) => ({ text: p.string() })).setup((ctx) => {
        ctx.bind(ctx.props.$text, ctx.getElement("input"), { format: (text) => text.toUpperCase() });
      });`,
  });
  await page.goto(url);
  const input = page.locator("input");
  await input.focus();
  const ime = await page.context().newCDPSession(page);
  for (const text of ["n", "ni"]) {
    await ime.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await expect(input).toHaveValue(text);
  }
  await ime.send("Input.insertText", { text: "你a" });
  await expect(input).toHaveValue("你A");
});
