// A request for each of some 150 small modules costs a page more than its test does. So the largest
// folders reach the browser as one module each, their pack, and a file's own URL only re-exports from it.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { build } from "esbuild";
import { root } from "../../scripts/run.js";

/** Only folders whose modules do nothing when they are imported can be packed. */
export const packedFolders = ["attachments", "src/loader", "node_modules/nanostores"].map((folder) =>
  join(root, folder),
);

/** The name under which a folder's pack is served. */
export const packName = "whole-folder.js";

const isModule = (name) => /(?<!\.d)\.(js|ts)$/.test(name) && !name.startsWith(`development${sep}`);

/** The `contents` of the module that exports all of a folder, and each file's list of exports from that. */
export async function packOf(folder) {
  const files = readdirSync(folder, { recursive: true })
    .filter(isModule)
    .map((name) => join(folder, name))
    // What such a file exports cannot be told from the file alone.
    .filter((file) => !/^export \* from/m.test(readFileSync(file, "utf8")));
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: files,
    format: "esm",
    outdir: "unused",
    write: false,
    metafile: true,
  });

  const exportsOf = new Map();
  const lines = Object.values(metafile.outputs).map(({ entryPoint, exports }, index) => {
    const file = resolve(root, entryPoint);
    exportsOf.set(file, exports.map((name) => `${name}$${index} as ${name}`).join(", "));
    const path = JSON.stringify(`./${relative(folder, file)}`);
    return `export { ${exports.map((name) => `${name} as ${name}$${index}`)} } from ${path};`;
  });
  return { contents: lines.join("\n"), exportsOf };
}
