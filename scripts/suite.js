// Runs a Playwright suite that has a command of its own: `node scripts/suite.js backends [--grep Twig]`.
import { install } from "./install.js";
import { playwright } from "./test-tools.js";

const [suite, ...options] = process.argv.slice(2);

install(".", "test");
playwright(`--project=${suite}`, ...options);
