// Runs the tests that the page on testing shows, with the runners that it names.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify, stripVTControlCharacters } from "node:util";
import { readPage } from "../../docs-site/lib/sources.js";
import { root } from "../../scripts/run.js";
import { chromiumOptions } from "../support/chromium.js";
import { blocksIn, expect, test } from "./support.js";

const files = Object.fromEntries(
  [
    ...blocksIn(readPage("getting-started").source).filter(({ heading }) => heading === "Without a bundler"),
    ...blocksIn(readPage("testing").source),
  ].flatMap(({ saveAs, code }) => (saveAs ? [[saveAs, code]] : [])),
);

const node = async (...args) => (await promisify(execFile)(process.execPath, args, { cwd: root })).stdout;
const tool = (path) => join(root, "test/node_modules", path);

let folder;

test.beforeEach(() => {
  // Inside test/, where the runners and their packages resolve.
  mkdirSync(join(root, "test/.results"), { recursive: true });
  folder = mkdtempSync(join(root, "test/.results/testing-"));
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
});

test.afterEach(() => rmSync(folder, { recursive: true, force: true }));

test("the component test passes in Web Test Runner", async () => {
  const config = "test/web-test-runner.config.js";
  const report = await node(
    tool("@web/test-runner/dist/bin.js"),
    join(folder, "counter.test.js"),
    "--config",
    config,
  );
  expect(stripVTControlCharacters(report)).toContain("2 passed, 0 failed");
});

test("the page test passes in Playwright", async ({ serve }) => {
  const { url } = await serve({ "/": files["index.html"], "/counter.js": files["counter.js"] });
  const config = join(folder, "playwright.config.js");
  const settings = {
    testMatch: "*.spec.js",
    outputDir: "results",
    use: { baseURL: url, launchOptions: chromiumOptions() },
  };
  writeFileSync(config, `export default ${JSON.stringify(settings)};`);
  expect(await node(tool("playwright/cli.js"), "test", "--config", config)).toContain("1 passed");
});
