// The ES modules of a folder. Rollup splits them, because it follows each binding through an index file,
// and lists in every entry all the files that it needs: a browser then asks for them in one round.
import { join, sep } from "node:path";
import { build } from "esbuild";
import { rollup } from "rollup";
import { minify } from "terser";
import { entries, manifest } from "../entries.js";
import { attachments, included } from "./names.js";
import { esbuildOptions } from "./options.js";
import { sharedFileOf } from "./sharing.js";
import { ownerIn, pathOf, sourcePlugin } from "./source.js";

const withSideEffects = manifest.sideEffects.map(
  (glob) => new RegExp(`^${glob.slice(2).replace(/\*\*?/g, (stars) => (stars === "*" ? "[^/]*" : ".*"))}$`),
);

/** Where a shared file belongs: the top folder of its source, and the name below that. */
const homeOf = (id) => pathOf(id).match(/^\w+\/[\w-]+/)[0];

/** The sources that lead to a module. */
function usersOf(id, graph) {
  const users = new Set([id]);
  for (const user of users) for (const next of graph.getModuleInfo(user).importers) users.add(next);
  return [...users].map(pathOf);
}

/** Minifies each file, and words its imports as the layout asks. */
const linkPlugin = ({ fileOf, link }, development) => ({
  name: "link",
  async renderChunk(contents, { fileName }) {
    const linked = (path) => {
      if (path.startsWith(".")) return link(fileName, join(fileName, "..", path).replaceAll(sep, "/"));
      return included.includes(path) ? link(fileName, fileOf(path)) : path;
    };
    const setup = (builder) =>
      builder.onResolve({ filter: /./ }, ({ path }) => ({ path: linked(path), external: true }));
    const { outputFiles } = await build({
      ...esbuildOptions(development),
      stdin: { contents },
      outfile: "chunk.js",
      write: false,
      sourcemap: "external",
      plugins: [{ name: "link", setup }],
    });
    const [map, code] = outputFiles.map(({ text }) => text);
    return { code, map };
  },
});

/** After esbuild, Terser takes off another few percent. */
const terserPlugin = {
  name: "terser",
  renderChunk: (code) => minify(code, { module: true, ecma: 2020, compress: { passes: 2 }, sourceMap: true }),
};

/** Writes Skerry's own modules, and nanostores, into `dir`. */
export async function buildModules(dir, layout, { development, smallest }) {
  const names = [...Object.keys(entries), ...Object.keys(attachments), "nanostores"];
  const homes = new Map();
  const manualChunks = (id, graph) =>
    homes.set(id, ownerIn(id) ? undefined : sharedFileOf(pathOf(id), usersOf(id, graph))).get(id);
  const bundle = await rollup({
    input: Object.fromEntries(names.map((name) => [layout.fileOf(name).replace(/\.js$/, ""), name])),
    external: (id, importer) => Boolean(importer) && /^(?!skerry\b|nanostores$)[a-z][\w/-]*$/.test(id),
    treeshake: { moduleSideEffects: (id) => withSideEffects.some((pattern) => pattern.test(pathOf(id))) },
    preserveEntrySignatures: "strict",
    plugins: [sourcePlugin(development), linkPlugin(layout, development), smallest && terserPlugin],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  await bundle.write({
    dir,
    manualChunks,
    onlyExplicitManualChunks: true,
    chunkFileNames: ({ moduleIds }) => layout.sharedFile(homes.get(moduleIds[0]) ?? homeOf(moduleIds.at(-1))),
    hashCharacters: "hex",
    minifyInternalExports: !development,
    sourcemap: !development,
    sourcemapPathTransform: (source, map) => `skerry/${pathOf(join(map, "..", source))}`,
  });
  await bundle.close();
}
