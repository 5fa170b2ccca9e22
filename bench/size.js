// `npm run size`: fails when an entry has grown past its limit.
import { join } from "node:path";
import { install } from "../scripts/install.js";
import { root, run } from "../scripts/run.js";

install(".", "test");

// size-limit finds its plugins in the package that it is run from.
const cwd = join(root, "test");
const config = join(root, "bench/size-limit.config.js");
run(process.execPath, ["node_modules/size-limit/bin.js", "--config", config, ...process.argv.slice(2)], {
  cwd,
});
