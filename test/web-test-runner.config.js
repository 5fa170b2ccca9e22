import { join } from "node:path";
import { playwrightLauncher } from "@web/test-runner-playwright";
import { root } from "../scripts/run.js";
import { browserName } from "./support/browser-name.js";
import { chromiumOptions } from "./support/chromium.js";
import { startFirefox } from "./support/firefox.js";
import { launcher } from "./support/launcher.js";
import { compileFile } from "./support/modules.js";
import { pool } from "./support/pool.js";
import { startWebKit } from "./support/webkit.js";
import { workers } from "./support/workers.js";

const browsers = {
  chromium: () => playwrightLauncher({ product: "chromium", launchOptions: chromiumOptions() }),
  firefox: () => launcher("Firefox", startFirefox),
  webkit: () => launcher("WebKit", startWebKit),
};

const sourceModules = {
  name: "source-modules",
  async serve({ path }) {
    if (!/\.(m?js|ts)$/.test(path) || path.includes("/test-runner-mocha/")) return;
    try {
      return { body: await compileFile(join(root, path)), type: "js" };
    } catch (error) {
      if (error.code !== "ENOENT") throw error;
    }
  },
};

export default {
  rootDir: root,
  files: ["test/**/*.test.js", "!**/node_modules/**"],
  hostname: "127.0.0.1",
  // The runner takes the first free port from here; two runs that start together must not meet.
  port: 20_000 + (process.pid % 10_000),
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><title>Skerry</title><body><script type="module" src="${framework}"></script>`,
  plugins: [sourceModules],
  browsers: [pool(browsers[browserName], workers)],
};
