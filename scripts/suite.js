// Runs a Playwright suite that has a command of its own: `node scripts/suite.js backends [--grep Twig]`.
// Suites that have one worker each can share the cores: `node scripts/suite.js cli,packaging,guides`.
import { install } from "./install.js";
import { playwright, useEveryCore } from "./test-tools.js";

const [names, ...options] = process.argv.slice(2);
const suites = names.split(",");

if (suites.includes("backends") && suites.includes("cli")) {
  console.error("backends and cli cannot run together: both build into examples/shared/vendor.");
  process.exit(1);
}

install(".", "test", ...(suites.includes("docs-site") ? ["docs-site"] : []));
if (!options.length) useEveryCore();
playwright(...suites.map((suite) => `--project=${suite}`), ...options);
