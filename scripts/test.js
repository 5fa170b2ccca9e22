// `npm test [files…]`: `*.test.js` files run inside the browser, `*.spec.js` files drive whole pages.
import { join, resolve } from "node:path";
import { install } from "./install.js";
import { root, run } from "./run.js";

install(".", "test");

const files = process.argv.slice(2).map((file) => resolve(file));
const specs = files.filter((file) => file.endsWith(".spec.js"));
const tests = files.filter((file) => !specs.includes(file));
const tool = (path, ...args) => run(process.execPath, [join(root, "test/node_modules", path), ...args]);

if (!files.length || tests.length) {
  tool("@web/test-runner/dist/bin.js", ...tests, "--config", "test/web-test-runner.config.js");
}
if (!files.length || specs.length) {
  const selection = specs.length ? specs : ["--project", "pages"];
  tool("playwright/cli.js", "test", "--config", "test/playwright.config.js", ...selection);
}
