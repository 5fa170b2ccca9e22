import { bundle } from "../support/modules.js";
import { expect, test } from "../support/page.js";
import { counter, counterMarkup, delayed, eventsOf, failing, main, pageWith, requestsFor } from "./pages.js";

const island = (attributes = "") => `<is-land import="/counter.js" ${attributes}>${counterMarkup}</is-land>`;

test("clicks and Enter count while the module is on its way", async ({ page, serve }) => {
  const slow = delayed(counter);
  const server = await serve({
    "/": pageWith(island("on:interaction")),
    "/main.js": main(),
    "/counter.js": slow.route,
  });
  await page.goto(server.url);
  expect(requestsFor(server, "/counter.js")).toEqual([]);
  await page.getByRole("button").click({ clickCount: 3 });
  for (let times = 0; times < 3; times++) await page.keyboard.press("Enter");
  slow.send();
  await expect(page.locator("output")).toHaveText("6");
  await expect(page.getByRole("button")).toBeFocused();
});

test("a Skerry element waits for an island whose script comes after its own", async ({ page, serve }) => {
  const late = delayed(main());
  const server = await serve({
    "/": `<!doctype html><script type="module" src="/counter.js"></script><script async type="module" src="/main.js"></script>
      <is-land on:interaction>${counterMarkup}</is-land>`,
    "/main.js": late.route,
    "/counter.js": counter,
  });
  await page.goto(server.url, { waitUntil: "domcontentloaded" });
  await page.getByRole("button").click();
  await expect(page.locator("output")).toHaveText("0");
  late.send();
  // The button has the focus, which counts as interaction.
  await expect(page.locator("[ready]")).toHaveCount(1);
  await page.getByRole("button").click();
  await expect(page.locator("output")).toHaveText("1");
});

test("a tap counts once", async ({ browser, serve }) => {
  const server = await serve({
    "/": pageWith(island("on:interaction")),
    "/main.js": main(),
    "/counter.js": counter,
  });
  const page = await browser.newPage({ hasTouch: true });
  await page.goto(server.url);
  await page.getByRole("button").tap();
  await expect(page.locator("output")).toHaveText("1");
  await page.close();
});

for (const [when, code] of [
  ["never comes", () => {}],
  ["is missing", undefined],
]) {
  test(`a plain form submits, once, when the code ${when}`, async ({ page, serve }) => {
    const server = await serve({
      "/": pageWith(`<is-land on:interaction import="/form.js"><form action="/sent">
        <input name="q"><button name="do" value="save">Save</button></form></is-land>`),
      "/main.js": main({ retries: 0 }),
      "/form.js": code,
      "/sent": "Thanks",
    });
    await page.goto(server.url);
    await page.getByRole("textbox").fill("tea");
    await page.getByRole("button").click();
    await expect(page.getByText("Thanks")).toBeVisible();
    expect(requestsFor(server, "/sent")).toEqual(["/sent?q=tea&do=save"]);
  });
}

test("islands share a module's retries after a 503, and it runs once", async ({ page, serve, errors }) => {
  const server = await serve({
    "/": pageWith(`${island()}${island().replace("/counter", "./counter")}${island("on:interaction")}`),
    "/main.js": main({ retryDelay: 10 }),
    "/counter.js": failing(2, counter),
  });
  await page.goto(server.url);
  await expect(page.locator("[ready]")).toHaveCount(2);
  await page.getByRole("button").last().click();
  await expect(page.locator("output").last()).toHaveText("1");
  expect(requestsFor(server, "/counter.js")).toEqual([
    "/counter.js",
    "/counter.js?retry=1",
    "/counter.js?retry=2",
  ]);
  expect([await page.evaluate(() => window.runs), errors]).toEqual([1, []]);
});

test("each wait before a retry is twice as long", async ({ page, serve }) => {
  const server = await serve({ "/": pageWith(island()), "/main.js": main({ retryDelay: 12_345 }) });
  await page.addInitScript(() => {
    const { setTimeout } = window;
    window.waits = [];
    window.setTimeout = (run, ms) => setTimeout(run, ms % 12_345 === 0 && window.waits.push(ms) ? 0 : ms);
  });
  await page.goto(server.url);
  await expect(page.locator("[failed]")).toHaveCount(1);
  expect(await page.evaluate(() => window.waits)).toEqual([12_345, 24_690, 49_380]);
});

for (const [when, options] of [
  ["between retries", { retryDelay: 1e6 }],
  ["after giving up", { retries: 0 }],
]) {
  test(`coming back online ${when} recovers`, async ({ page, context, serve }) => {
    const server = await serve({
      "/": pageWith(island("on:interaction")),
      "/main.js": main(options),
      "/counter.js": counter,
    });
    await page.goto(server.url);
    await context.setOffline(true);
    await Promise.all([page.waitForEvent("requestfailed"), page.getByRole("button").focus()]);
    await expect(page.locator("[failed]")).toHaveCount(options.retryDelay ? 0 : 1);
    await context.setOffline(false);
    await expect(page.locator("[ready]:not([failed])")).toHaveCount(1);
    await page.getByRole("button").click();
    await expect(page.locator("output")).toHaveText("1");
  });
}

test("a permanent 404 ends in one island:error that names the URL", async ({ page, serve, errors }) => {
  const server = await serve({
    "/": pageWith(
      '<is-land id="a" import="gone.js?v=2#x"><template data-island>New</template>Server</is-land>',
    ),
    "/main.js": main({ retries: 2, retryDelay: 1 }),
  });
  await page.goto(server.url);
  await expect(page.locator("[failed]:not([ready])")).toHaveText("Server");
  const url = `${server.url}/gone.js?v=2#x`;
  const message = `<is-land id="a"> import="gone.js?v=2#x": could not fetch ${url}`;
  expect(await eventsOf(page)).toEqual([["error", "a", message, url]]);
  expect(requestsFor(server, "/gone.js")).toEqual([
    "/gone.js?v=2",
    "/gone.js?v=2&retry=1",
    "/gone.js?v=2&retry=2",
  ]);
  await expect.poll(() => errors).toEqual([message]);
});

for (const [kind, code] of [
  ["throws", "null.x"],
  ["fails in an import() of its own", 'await import("/gone.js")'],
  ["does not parse", "let let"],
]) {
  test(`a module that ${kind} is not retried`, async ({ page, serve }) => {
    const server = await serve({
      "/": pageWith(island() + island()),
      "/main.js": main({ retryDelay: 1 }),
      "/counter.js": Buffer.from(code),
    });
    await page.goto(server.url);
    await expect(page.locator("[failed]")).toHaveCount(2);
    expect(requestsFor(server, "/counter.js")).toEqual(["/counter.js"]);
  });
}

test("a module is retried when a file that it imports has failed", async ({ page, serve }) => {
  const server = await serve({
    "/": pageWith(island()),
    "/main.js": main({ retries: 1, retryDelay: 1 }),
    "/counter.js": 'import "/gone.js";',
  });
  await page.goto(server.url);
  await expect(page.locator("[failed]")).toHaveCount(1);
  expect(requestsFor(server, "/counter.js")).toEqual(["/counter.js", "/counter.js?retry=1"]);
});

test("a removed island is not retried", async ({ page, serve }) => {
  const server = await serve({
    "/": pageWith(island()),
    "/main.js": main({ retryDelay: 1e6 }),
    "/next.js": "",
  });
  await Promise.all([page.waitForResponse(/counter/), page.goto(server.url)]);
  await page.evaluate(() => {
    document.body.innerHTML = '<is-land import="/next.js"></is-land>';
    dispatchEvent(new Event("online"));
  });
  await expect(page.locator("[ready]")).toHaveCount(1);
  expect(requestsFor(server, "/counter.js")).toEqual(["/counter.js"]);
});

test("a removed island can be garbage-collected, whatever it waited for", async ({ page, serve }) => {
  const server = await serve({ "/": pageWith(""), "/main.js": main({ retryDelay: 1e6 }) });
  await page.goto(server.url);
  await page.evaluate(() => {
    // The console keeps an element that it has shown.
    console.warn = () => {};
    const waits = [
      "on:visible",
      'on:media="print"',
      'on:delay="1e6"',
      "on:interaction",
      "on:unknown",
      "on:save-data",
      'import="/gone.js"',
      "",
    ];
    document.body.innerHTML = `<div hidden>${waits.map((wait) => `<is-land ${wait}><is-land></is-land></is-land>`).join("")}</div>`;
    window.islands = [...document.querySelectorAll("is-land")].map((island) => new WeakRef(island));
  });
  await expect.poll(async () => (await eventsOf(page)).length + requestsFor(server, "/gone").length).toBe(3);
  await page.evaluate(() => document.body.replaceChildren());
  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate(() => window.islands.filter((island) => island.deref()).length);
    })
    .toBe(0);
});

test("an island streamed in pieces starts when it is whole, before the page is", async ({ page, serve }) => {
  let response;
  const server = await serve({
    "/": (_request, stream) => {
      response = stream;
      stream.write(`<!doctype html><script async type="module" src="/main.js"></script><body>
        <is-land id="loaded" on:load></is-land><is-land id="first"></is-land>
        <is-land id="streamed" on:visible>a<template data-island>b</template>`);
    },
    "/main.js": main(),
  });
  await page.goto(server.url, { waitUntil: "commit" });
  await expect.poll(() => eventsOf(page)).toEqual([["load", "first"]]);
  response.write("<template data-island>c</template><p>d</p>");
  await expect(page.locator("#streamed:not([ready])")).toHaveText("ad");
  response.write("</is-land><footer>");
  await expect(page.locator("#streamed[ready]")).toHaveText("abcd");
  await expect(page.locator("#loaded[ready]")).toHaveCount(0);
  response.end();
  await expect(page.locator("#loaded[ready]")).toHaveCount(1);
});

test("on:idle waits for the page to load, unless its timeout ends first", async ({ page, serve }) => {
  const image = delayed("");
  const server = await serve({
    "/": pageWith(
      '<img src="/slow.png"><is-land id="idle" on:idle></is-land><is-land id="timed" on:idle="200"></is-land>',
    ),
    "/main.js": main(),
    "/slow.png": image.route,
  });
  await page.goto(server.url, { waitUntil: "commit" });
  await expect.poll(() => eventsOf(page)).toEqual([["load", "timed"]]);
  image.send();
  await expect(page.locator("#idle[ready]")).toHaveCount(1);
});

test("two copies share their configuration, and deliver a click once", async ({ page, serve, errors }) => {
  const copy = async (source) => Buffer.from(await bundle(source));
  const server = await serve({
    "/": pageWith(`<script type="module" src="/second.js"></script>
      <is-land on:second type="second"></is-land>${island("on:interaction")}`),
    "/main.js": await copy(main()),
    "/second.js": await copy(`import { configure, defineCondition } from "skerry/island";
      defineCondition("second", async () => {});
      configure({ initializers: { second: (island) => island.append("Initialized") } });`),
    "/counter.js": counter,
  });
  await page.goto(server.url);
  await expect(page.locator("is-land").first()).toHaveText("Initialized");
  await page.getByRole("button").click();
  await expect(page.locator("output")).toHaveText("1");
  expect([(await eventsOf(page)).length, errors]).toEqual([2, []]);
});
