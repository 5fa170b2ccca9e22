import { defineConfig } from "playwright/test";
import { chromiumOptions } from "./support/chromium.js";
import { workers } from "./support/workers.js";

/** The shop is served from the manual's site, which has to be installed and built first. */
const shop = "**/test/examples/shop.spec.js";

/** Folders whose suites need more than Node and a browser, or take long. Each has its own command. */
const separate = {
  // These build into dist/ and examples/shared/vendor/, where a second worker would build too.
  backends: { workers: 1 },
  cli: { workers: 1 },
  // Each worker would pack and install Skerry anew.
  packaging: { workers: 1 },
  guides: { workers: 1 },
  "docs-site": { testDir: ".", testMatch: ["**/test/docs-site/*.spec.js", shop] },
  // A screen reader needs the machine to itself.
  spoken: { workers: 1 },
};
const inSeparate = Object.keys(separate).map((folder) => `**/test/${folder}/**`);

/** The specs that cross each widget, host or framework with a list of situations: `npm run test:tables`. */
const tables = [
  "**/{table,*-table,hosts}.spec.js",
  "**/test/situations/**/*.spec.js",
  "**/test/elements/many-rows.spec.js",
  "**/test/frameworks/*.spec.js",
  "**/test/interop/{released-copy,saved-pages}.spec.js",
  "**/test/live/{inside,morph}.spec.js",
];

export default defineConfig({
  testMatch: "*.spec.js",
  outputDir: `.results/${process.pid}`,
  preserveOutput: "never",
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only the second time is listed as flaky, and needs mending all the same.
  retries: process.env.CI ? 1 : 0,
  workers,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "dot",
  use: { launchOptions: chromiumOptions() },
  projects: [
    { name: "pages", testIgnore: [...inSeparate, ...tables, shop] },
    { name: "tables", testMatch: tables, testIgnore: inSeparate, fullyParallel: true },
    ...Object.entries(separate).map(([name, options]) => ({ name, testDir: name, ...options })),
  ],
});
