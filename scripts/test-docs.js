// `npm run test:docs [files…]`: checks the manual and its site. PAGES=props,refs checks only those pages.
import { install } from "./install.js";
import { playwright, useEveryCore } from "./test-tools.js";

install(".", "test", "docs-site");

const wholeSite = !process.env.PAGES;
if (wholeSite && process.argv.length === 2) useEveryCore();
playwright("--project=docs-site", ...(wholeSite ? [] : ["--grep=@page"]), ...process.argv.slice(2));
