import { statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { build } from "esbuild";
import { entries, skerrySource } from "../../scripts/entries.js";
import { root } from "../../scripts/run.js";
import { packedFolders, packName, packOf } from "./packs.js";
import { otherPeers, peersFolderFor } from "./peers.js";

const shared = {
  absWorkingDir: root,
  bundle: true,
  write: false,
  format: "esm",
  target: "es2022",
  logLevel: "silent",
  define: { "process.env.NODE_ENV": '"development"' },
  nodePaths: [join(root, "test/node_modules")],
};
const inline = (contents) => ({ stdin: { contents, resolveDir: join(root, "test"), loader: "tsx" } });
const urlOf = (file) => `/${relative(root, file).replaceAll(sep, "/")}`;

/** Leaves in place every import but those within `folder`, with package names turned into URLs. */
const linkImports = (folder) => ({
  name: "link-imports",
  setup(builder) {
    builder.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (kind === "entry-point" || pluginData) return;
      if (folder && path.startsWith(".")) {
        const file = join(resolveDir, path);
        return file.startsWith(folder + sep) ? { path: file } : { path: urlOf(file), external: true };
      }
      if (/^(\.|\/|\w+:)/.test(path)) return { path, external: true };
      const from = { kind, resolveDir: peersFolderFor(path) ?? resolveDir, pluginData: true };
      const file = entries[path] ?? (await builder.resolve(path, from)).path;
      return { path: isAbsolute(file) ? urlOf(file) : path, external: true };
    });
  },
});

const output = async (options) => (await build({ ...shared, ...options })).outputFiles[0].text;
const link = (input, folder) =>
  output({ ...input, treeShaking: false, ignoreAnnotations: true, plugins: [linkImports(folder)] });

const cache = new Map();
function cached(key, make) {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key);
}

/** One file of the repository as a module that a browser can run. Rejects with ENOENT if there is none. */
export async function compileFile(file) {
  const folder = packedFolders.find((folder) => file.startsWith(folder + sep));
  if (folder) {
    const { contents, exportsOf } = await cached(folder, () => packOf(folder));
    const pack = join(folder, packName);
    if (file === pack) return cached(pack, () => link({ stdin: { contents, resolveDir: folder } }, folder));
    if (exportsOf.has(file)) return `export { ${exportsOf.get(file)} } from "${urlOf(pack)}";\n`;
  }
  return cached(`${statSync(file).mtimeMs} ${file}`, () => link({ entryPoints: [file] }));
}

/** Module source as a browser can run it. All such modules share one copy of what they import. */
export const compile = (source) => cached(`source ${source}`, () => link(inline(source)));

/**
 * Module source with all it imports in one file, for CommonJS packages such as React. The options are
 * esbuild's: `{ conditions: ["development"] }` takes the development build.
 */
export const bundle = (source, options) =>
  output({ ...inline(source), ...options, plugins: [skerrySource, otherPeers, ...(options?.plugins ?? [])] });
