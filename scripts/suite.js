// Runs a Playwright suite that has a command of its own: `node scripts/suite.js backends [--grep Twig]`.
import { install } from "./install.js";
import { playwright, useEveryCore } from "./test-tools.js";

const [suite, ...options] = process.argv.slice(2);

install(".", "test");
if (!options.length) useEveryCore();
playwright(`--project=${suite}`, ...options);
