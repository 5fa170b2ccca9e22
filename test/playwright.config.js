import { defineConfig } from "playwright/test";
import { chromiumOptions } from "./support/chromium.js";

/** Folders whose suites need more than Node and a browser, or take long. Each has its own command. */
const separate = ["backends", "packaging", "guides", "cli", "docs-site", "spoken"];

export default defineConfig({
  testMatch: "*.spec.js",
  outputDir: `.results/${process.pid}`,
  preserveOutput: "never",
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only the second time is listed as flaky, and needs mending all the same.
  retries: process.env.CI ? 1 : 0,
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "dot",
  use: { launchOptions: chromiumOptions() },
  projects: [
    { name: "pages", testIgnore: separate.map((folder) => `**/test/${folder}/**`) },
    ...separate.map((folder) => ({ name: folder, testDir: folder })),
  ],
});
