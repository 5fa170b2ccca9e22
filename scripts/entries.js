import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.js";

const { name, exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** The source file of each entry point, by import name: `"skerry/island"` gives `…/src/island/index.ts`. */
export const entries = Object.fromEntries(
  Object.entries(exports)
    .filter(([, target]) => target.types)
    .map(([path, target]) => [
      name + path.slice(1),
      join(root, target.default.replace("./dist/", "").replace(/\.js$/, ".ts")),
    ]),
);
