// The manual must not teach what the development build warns of. Each page's examples run under that build, and
// so does each of its blocks of HTML that has a ready-made element.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readExample } from "../../docs-site/lib/sources.js";
import { buildBrowser, importMap } from "../../scripts/build-browser.js";
import { root } from "../../scripts/run.js";
import { folderRoutes } from "../support/folder.js";
import { startServer } from "../support/server.js";
import { test as base, blocksIn, examplesIn, expect, pages } from "./support.js";

const imports = { ...importMap("/skerry/").imports, valibot: "/valibot.js" };

const documentWith = (body) => `<!doctype html><html lang="en"><title>Sample</title>
  <link rel="stylesheet" href="/skerry/elements.css">
  <script type="importmap">${JSON.stringify({ imports })}</script>
  <body>${body}`;

/** A block's own scripts and style sheets have the paths of a reader's project. */
const withElements = (markup) =>
  `<script type="module">import "skerry/elements";</script>
  ${markup.replace(/<script (?![^>]*application\/json)[\s\S]*?<\/script>|<link [^>]*>/g, "")}`;

/** A block that leaves out a tag's whole content is no more than a sketch. */
const canRun = (code) => /<sk-/.test(code) && !/<sk-[^>]*>\s*…\s*<\/sk-/.test(code);

function samplesOf({ name, source }) {
  return [
    ...examplesIn(source).map((example) => [`examples/${example}.html`, readExample(example).source]),
    ...blocksIn(source)
      .filter(({ language, code }) => language === "html" && canRun(code))
      .map(({ line, code }) => [`${name}.md:${line}`, withElements(code)]),
  ];
}

const test = base.extend({
  developmentServer: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), "skerry-docs-"));
      await buildBrowser(folder, { development: true });
      const routes = {
        ...folderRoutes(folder, "/skerry/"),
        ...folderRoutes(join(root, "docs-site/examples")),
        "/valibot.js": readFileSync(join(root, "node_modules/valibot/dist/index.min.mjs")),
      };
      const server = await startServer(routes);
      await use({ routes, url: server.url });
      server.close();
      rmSync(folder, { recursive: true });
    },
    { scope: "worker", timeout: 300_000 },
  ],

  /** `consoleOf(body)` shows a sample, opens its popups, and gives the warnings and errors. */
  async consoleOf({ page, errors, developmentServer: { routes, url } }, use) {
    page.on("console", (message) => {
      // A block of HTML may name the pictures and endpoints of a reader's server.
      const isMissingFile = /^Failed to load resource/.test(message.text());
      if (/warning|error/.test(message.type()) && !isMissingFile) errors.push(message.text());
    });
    await use(async (body) => {
      routes["/"] = documentWith(body);
      await page.goto(url);
      // Some of a widget's checks run only once it opens.
      for (const opener of await page.locator("[aria-haspopup], [role=combobox]").elementHandles()) {
        await opener.evaluate((element) => element.click());
        await page.keyboard.press("Escape");
      }
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
      return errors.splice(0);
    });
  },
});

for (const manualPage of pages) {
  const samples = samplesOf(manualPage);
  if (!samples.length) continue;
  test(`the samples of ${manualPage.name} are silent in the development build @page`, async ({
    consoleOf,
  }) => {
    for (const [where, body] of samples) expect.soft(await consoleOf(body), where).toEqual([]);
  });
}

test("a sample with a slip is not silent", async ({ consoleOf }) => {
  const tabs = `<sk-tabs selcted="1"><div><button>One</button></div><section>First</section></sk-tabs>`;
  expect(await consoleOf(withElements(tabs))).toEqual([expect.stringContaining("selcted")]);
});
