// `npm test [files…]`: `*.test.js` files run inside the browser, `*.spec.js` files drive whole pages.
// BROWSER=firefox or BROWSER=webkit runs the first kind in that engine.
// With no files, it leaves out the large tables and the other suites that have a command of their own.
import { resolve } from "node:path";
import { browserName } from "../test/support/browser-name.js";
import { install } from "./install.js";
import { playwright, useEveryCore, webTestRunner } from "./test-tools.js";

install(".", "test");

const files = process.argv.slice(2).map((file) => resolve(file));
const specs = files.filter((file) => file.endsWith(".spec.js"));
const tests = files.filter((file) => !specs.includes(file));

if (!files.length) useEveryCore();
if (!files.length || tests.length) webTestRunner(...tests);
if (browserName !== "chromium") {
  if (specs.length) console.warn("Left out the *.spec.js files: they run in Chromium only.");
} else if (specs.length) playwright(...specs);
else if (!files.length) playwright("--project=pages");
