import { createHash } from "node:crypto";
import { bundle } from "../support/modules.js";
import { expect, test } from "../support/page.js";
import {
  counter,
  counterMarkup,
  eventsOf,
  failing,
  main,
  pageWith,
  requestsFor,
  withHeader,
} from "./pages.js";

const cors = (body) => withHeader("access-control-allow-origin", "*", body);
const csp = (policy, body) => withHeader("content-security-policy", policy, body);
const mark = (name) => `window.ran = [...(window.ran ?? []), "${name}"];`;
const ran = (page) => page.evaluate(() => window.ran?.sort() ?? []);
const messages = async (page) => (await eventsOf(page)).flatMap(([, , message]) => message ?? []);
const importing = (specifiers) => specifiers.map((text) => `<is-land import="${text}"></is-land>`).join("");
const importMap = (map) => `<script type="importmap">${JSON.stringify(map)}</script>`;

test("data: and blob: URLs are refused, however they are written", async ({ page, serve }) => {
  const url = "data:text/javascript,window.ran=[1]";
  const specifiers = [url, ` DATA${url.slice(4)}`, `da&#10;${url.slice(2)}`, "named"];
  const server = await serve({
    "/": pageWith(importing(specifiers)).replace(
      "<script",
      `${importMap({ imports: { named: url } })}<script`,
    ),
    "/main.js": main(),
  });
  await page.goto(server.url);
  await page.evaluate(() => {
    const blob = URL.createObjectURL(new Blob(["window.ran = [2]"], { type: "text/javascript" }));
    document.body.appendChild(document.createElement("is-land")).setAttribute("import", blob);
  });
  await expect(page.locator("[failed]")).toHaveCount(5);
  for (const message of await messages(page))
    expect(message).toMatch(/(data|blob): URLs are never imported; serve the module as a file/);
  expect(await ran(page)).toEqual([]);
});

test("another origin is refused with the fix, however it is written", async ({ page, serve }) => {
  const other = await serve({ "/a.js": cors(mark("other")) });
  const { host } = new URL(other.url);
  const specifiers = [
    `${other.url}/a.js`,
    `//${host}/a.js`,
    `\\\\${host}/a.js`,
    `/&#9;/${host}/a.js`,
    "a.js",
  ];
  const server = await serve({
    "/": pageWith(`<base href="${other.url}">${importing(specifiers)}`),
    "/main.js": main(),
  });
  await page.goto(server.url);
  await expect(page.locator("[failed]")).toHaveCount(5);
  for (const message of await messages(page))
    expect(message).toContain(`origin not allowed; add it with configure({ origins: ["${other.url}"] })`);
  expect(other.requests).toEqual([]);
});

test("an origin is allowed by configure, also from a later script", async ({ page, serve }) => {
  const other = await serve({ "/a.js": cors(mark("other")) });
  const server = await serve({
    "/": pageWith(`${importing([`${other.url}/a.js`])}<script type="module" src="/later.js"></script>`),
    "/main.js": main(),
    "/later.js": `import { configure } from "skerry/island"; configure({ origins: ["${other.url}/"] });`,
  });
  await page.goto(server.url);
  await expect.poll(() => ran(page)).toEqual(["other"]);
});

for (const [kind, format, type] of [
  ["module", "esm", "module"],
  ["classic script", "iife", ""],
]) {
  test(`as a ${kind}, it takes its own origin, import-map names and paths from the document`, async ({
    page,
    serve,
  }) => {
    const cdn = await serve({
      "/main.js": cors(Buffer.from(await bundle(main(), { format }))),
      "/own.js": cors(mark("own")),
    });
    const mapped = await serve({ "/named.js": cors(mark("named")), "/lib/part.js": cors(mark("prefix")) });
    const server = await serve({
      "/shop/page": `<!doctype html>${importMap({ imports: { chart: `${mapped.url}/named.js`, "lib/": `${mapped.url}/lib/` } })}
        <script type="${type}" src="${cdn.url}/main.js"></script>
        ${importing([`${cdn.url}/own.js`, "chart", "lib/part.js", "near.js"])}`,
      "/shop/near.js": mark("near"),
    });
    await page.goto(`${server.url}/shop/page`);
    await expect.poll(() => ran(page)).toEqual(["named", "near", "own", "prefix"]);
  });
}

test("a retry follows the import map, and does not escape its integrity hash", async ({ page, serve }) => {
  const integrity = { "/pinned.js": `sha256-${createHash("sha256").update("original").digest("base64")}` };
  const map = importMap({ imports: { chart: "/chart.1.js", "/table.js": "/table.1.js" }, integrity });
  const server = await serve({
    "/": pageWith(importing(["chart", "table.js", "/pinned.js"])).replace("<script", `${map}<script`),
    "/main.js": main({ retryDelay: 1 }),
    "/chart.1.js": failing(1, mark("chart")),
    "/table.1.js": failing(1, mark("table")),
    "/pinned.js": mark("tampered"),
  });
  await page.goto(server.url);
  await expect(page.locator("[failed],[ready]")).toHaveCount(3);
  expect([await ran(page), requestsFor(server, "/pinned.js?")]).toEqual([["chart", "table"], []]);
});

test("everything works under default-src 'self' with Trusted Types", async ({ page, serve, errors }) => {
  const body = `<is-land on:interaction import="/counter.js">${counterMarkup}</is-land>
    <is-land on:visible><template data-island="once">Once</template><script type="module/island" src="/script.js"></script></is-land>
    <is-land on:idle import="/init.js" autoinit><script type="application/json" data-props>{"text": "Props"}</script>
      <template data-island="replace">Replaced </template></is-land>`;
  const server = await serve({
    "/": csp("default-src 'self'; require-trusted-types-for 'script'", pageWith(body)),
    "/main.js": `${main({ retryDelay: 1 })} addEventListener("securitypolicyviolation", (event) => reportError(new Error(event.violatedDirective)));`,
    "/counter.js": failing(1, counter),
    "/script.js": mark("script"),
    "/init.js": "export default (island, { text }) => island.append(text);",
  });
  await page.goto(server.url);
  await page.getByRole("button").click();
  await expect(page.locator("is-land[ready]")).toHaveText(["Add1", "Once", "Replaced Props"]);
  expect([await ran(page), errors]).toEqual([["script"], []]);
});

for (const policy of ["default-src 'self'", "default-src 'self'; require-trusted-types-for 'script'"]) {
  test(`an inline script fails its island under ${policy}`, async ({ page, serve }) => {
    const server = await serve({
      "/": csp(
        policy,
        pageWith(`<is-land><script type="module/island">${mark("inline")}</script></is-land>`),
      ),
      "/main.js": main(),
    });
    await page.goto(server.url);
    await expect(page.locator("[failed]")).toHaveCount(1);
    expect([await ran(page), await messages(page)]).toEqual([
      [],
      [expect.stringContaining("move the code to a file")],
    ]);
  });
}

const strict = (body) =>
  csp(
    "script-src 'nonce-right' 'strict-dynamic'",
    `<!doctype html>${body}<script type="module" nonce="right" src="/main.js"></script>`,
  );

test("on a page with a nonce, only scripts that carry it run", async ({ page, serve }) => {
  const scripts = (nonce) => `
    <is-land><script type="module/island" ${nonce}>${mark(`inline ${nonce}`)}</script></is-land>
    <is-land><script type="module/island" ${nonce} src="/file.js?${nonce}"></script></is-land>
    <is-land><template data-island><script ${nonce}>${mark(`template ${nonce}`)}</script></template></is-land>`;
  const server = await serve({
    "/": strict(["", "nonce=wrong", "nonce=right"].map(scripts).join("")),
    "/main.js": main(),
    "/file.js": (_request, _response, { search }) => mark(`file ${search.slice(1)}`),
  });
  await page.goto(server.url);
  await expect(page.locator("[failed],[ready]")).toHaveCount(9);
  expect(await ran(page)).toEqual(["file nonce=right", "inline nonce=right", "template nonce=right"]);
  expect(await messages(page)).toEqual(
    Array(6).fill("<is-land> <script>: expected the nonce that the page's scripts carry"),
  );
});

test("a script in the markup cannot make up the page's nonce", async ({ page, serve }) => {
  const server = await serve({
    "/": strict(
      `<script nonce="own"></script><is-land><script type="module/island" nonce="own">${mark("own")}</script></is-land>`,
    ),
    "/main.js": main(),
  });
  await page.goto(server.url);
  await expect(page.locator("[failed]")).toHaveCount(1);
  expect(await ran(page)).toEqual([]);
});
