import { availableParallelism } from "node:os";
import { join } from "node:path";
import { root, run } from "./run.js";

const tool = (path, args) => run(process.execPath, [join(root, "test/node_modules", path), ...args]);

/** Gives the runs that follow a browser for each core, up to four, unless `WORKERS` names another number. */
export function useEveryCore() {
  process.env.WORKERS ||= String(Math.min(availableParallelism(), 4));
}

/** Runs the tests that live inside the browser. */
export const webTestRunner = (...files) =>
  tool("@web/test-runner/dist/bin.js", [...files, "--config", "test/web-test-runner.config.js"]);

/** Runs the tests that drive whole pages. */
export const playwright = (...args) =>
  tool("playwright/cli.js", ["test", "--config", "test/playwright.config.js", ...args]);
