// What a page with no bundler fetches, as a browser asks for it.
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { bareName } from "../scripts/browser/names.js";
import { buildBrowser } from "../scripts/build-browser.js";

/** The modules that each page imports, and the most requests that they may take. */
export const wirePages = {
  "A component of your own, on `core.js`": { modules: ["core"], requests: 2 },
  "`elements/select.js`": { modules: ["elements/select"], requests: 4 },
  "Tabs, a menu and a dialog": {
    modules: ["elements/tabs", "elements/menu", "elements/dialog"],
    requests: 8,
  },
  "`elements.js`, with every tag": { modules: ["elements"], requests: 4 },
};

/** Imports `modules` of a built folder in a Playwright page. Gives the `requests`, and their `bytes` gzipped. */
export async function fetchedBy(page, folder, modules) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".js"));
  const paths = files.map((file) => file.replaceAll(sep, "/"));
  const imports = Object.fromEntries(paths.map((path) => [bareName(path), `/${path}`]));
  const sizes = [];
  const server = createServer(({ url }, response) => {
    if (!paths.includes(url.slice(1))) {
      response.writeHead(200, { "content-type": "text/html" });
      return response.end(`<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>`);
    }
    const body = gzipSync(readFileSync(join(folder, url)));
    sizes.push(body.length);
    response.writeHead(200, { "content-type": "text/javascript", "content-encoding": "gzip" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.evaluate((names) => Promise.all(names.map((name) => import(`skerry/${name}`))), modules);
  } finally {
    server.close();
    server.closeAllConnections();
  }
  return { requests: sizes.length, bytes: sizes.reduce((sum, size) => sum + size, 0) };
}

/** Builds `dist/browser` afresh, and gives what each of `wirePages` fetches from it. */
export async function measureWire(browser) {
  const folder = mkdtempSync(join(tmpdir(), "skerry-wire-"));
  const page = await browser.newPage();
  try {
    await buildBrowser(folder, { smallest: true });
    const fetched = {};
    for (const [name, { modules }] of Object.entries(wirePages))
      fetched[name] = await fetchedBy(page, folder, modules);
    return fetched;
  } finally {
    await page.close();
    rmSync(folder, { recursive: true });
  }
}
