// `npm run size`: fails when an entry has grown past its limit.
import { install } from "../scripts/install.js";
import { run } from "../scripts/run.js";
import { cwd, sizeLimit } from "./size-limit.js";

install(".", "test");
run(process.execPath, [...sizeLimit, ...process.argv.slice(2)], { cwd });
