// `npm run build`: writes dist/, the modules and declarations for bundlers and the files for browsers.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildBrowser } from "./build-browser.js";
import { entries } from "./entries.js";
import { root, run } from "./run.js";

const dist = join(root, "dist");

/** The compiler leaves `.ts` in the imports of declarations, which names files that the package lacks. */
function linkDeclarations() {
  for (const name of readdirSync(dist, { recursive: true })) {
    if (!name.endsWith(".d.ts")) continue;
    const file = join(dist, name);
    writeFileSync(file, readFileSync(file, "utf8").replace(/("\.\.?\/[^"]*)\.ts"/g, '$1.js"'));
  }
}

for (const [name, source] of Object.entries(entries)) {
  if (!existsSync(source)) throw new Error(`package.json exports ${name}, but ${source} is missing`);
}

rmSync(dist, { recursive: true, force: true });
run(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", ".", "--noEmit", "false"]);
linkDeclarations();
await buildBrowser(join(dist, "browser"));
