import { productionBundle } from "./app.js";
import { redirect, withType } from "./routes.js";
import { check, expect, pageWith, skerry, test } from "./support.js";

const cart = (attributes = "") => `<x-cart ${attributes}><button></button></x-cart>`;
const number = (line, column) => `:${line}:${column}: <x-cart> max-items="x": expected a number`;

let app;
test.beforeAll(async () => {
  app = Buffer.from(await productionBundle());
});

test("checks fragments with the page's code, at their own lines, and not the page's own mistakes", async ({
  serve,
}) => {
  const fragments = {
    "/form": `<sk-form><form>\n<input name="email">\n<p data-error-for="emial"></p></form></sk-form>`,
    "/row": `<tr><td>\n${cart('max-items="x"')}</td></tr>`,
    "/island":
      '<is-land on:visible import="/late.js">\n<x-late count="x"></x-late></is-land><x-crat></x-crat>',
    "/script":
      '<ui-own></ui-own><script>customElements.define("ui-own", class extends HTMLElement {})</script>',
    "/stream": withType(
      "text/vnd.turbo-stream.html",
      `<turbo-stream action="append" target="list"><template>\n${cart('max-items="x"')}</template></turbo-stream>`,
    ),
    "/frame": pageWith(`<x-cart></x-cart><turbo-frame id="frame">\n${cart('max-items="x"')}</turbo-frame>`),
    "/both": ({ headers }) =>
      headers["hx-request"] && headers.cookie === "a=b" ? cart('max-items="x"') : "Whole",
    "/old": withType("text/html; charset=windows-1252", Buffer.from(cart('max-items="\x80"'), "latin1")),
    "/good": cart(),
  };
  const { url } = await serve({
    ...fragments,
    "/app.js": app,
    "/late.js": 'define("x-late").withProps((p) => ({ count: p.number() })).setup(() => {});',
    "/": (request, response) => {
      response.setHeader("content-security-policy", "require-trusted-types-for 'script'");
      if (request.headers["hx-request"]) return "A part";
      return pageWith('<x-cart opne></x-cart><ul id="list"></ul><turbo-frame id="frame"></turbo-frame>');
    },
  });
  const urls = Object.keys(fragments).map((path) => url + path);
  const { code, lines, stderr } = await skerry([
    "check",
    ...urls,
    "--within",
    url,
    "--header",
    "Cookie: a=b",
  ]);
  expect(stderr).toBe("");
  expect(lines.map((line) => line.replace(url, ""))).toEqual([
    '/form:3:4: <p> data-error-for="emial": no field of the form has that name. Did you mean "email"?',
    `/row${number(2, 9)}`,
    '/island:2:9: <x-late> count="x": expected a number',
    '/island:2:38: <x-crat>: never defined. Did you mean "x-cart"?',
    `/stream${number(2, 9)}`,
    `/frame${number(3, 9)}`,
    `/both${number(1, 9)}`,
    '/old:1:9: <x-cart> max-items="€": expected a number',
    "Checked 9 pages with 8 components: 8 findings.",
  ]);
  expect(code).toBe(1);
});

test("puts a fragment where the page would, or into the element that is named", async ({ folder }) => {
  const themed = "<x-themed></x-themed>";
  const cwd = folder({
    "app.js": app,
    "index.html": pageWith(`<button hx-get="/parts/edit-7.html" hx-target="#slot"></button>
      <x-theme><div id="slot"></div><p id="twin"></p><p id="other"></p></x-theme>
      <button hx-get="/parts/dialog.html" hx-target="dialog"></button>
      <sk-dialog initial-focus="title"><dialog></dialog></sk-dialog>`),
    "parts/edit-12.html": themed,
    "parts/twin.html": `<p id="twin">${themed}</p>`,
    "parts/dialog.html": '<input id="name">',
    "parts/loose.html": themed,
  });
  const { findings, pages } = await check([".", "--within", "index.html"], { cwd });
  expect(findings).toMatchObject([
    { page: "index.html", line: 5, word: 'initial-focus="title"' },
    { page: "parts/loose.html", line: 1, kind: "context" },
  ]);
  expect(pages).toBe(5);
  expect(await check(["parts/loose.html", "--within", "index.html#other"], { cwd })).toMatchObject({
    code: 0,
    components: 1,
  });
});

test("says what is wrong with the page around", async ({ serve }) => {
  const { url } = await serve({
    "/": pageWith(""),
    "/part": cart(),
    "/private": redirect("/login"),
    "/login": "In",
  });
  const within = (...args) => skerry(["check", `${url}/part`, "--within", ...args]);
  const table = [
    [["absent.html"], '--within "absent.html": no such file'],
    [[`${url}/private`], `--within ${url}/private: it redirects to a login page`],
    [[`${url}/#slot`], 'no element there has id="slot"'],
    [[url, "--crawl"], "--within is for fragments"],
  ];
  for (const [args, message] of table) {
    expect.soft(await within(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  }
  expect((await within(url)).lines.slice(0, -1)).toEqual([
    `${url}/part:1:1: <x-cart>: never defined`,
    `${url}/:1:69: <script> src="/app.js": could not fetch /app.js (404)`,
  ]);
});
