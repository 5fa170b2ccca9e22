// The builds for pages with no bundler: ES modules that link to each other by relative URL, and one
// classic script.
import { readFile, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { entries } from "./entries.js";
import { root } from "./run.js";

/** Packages that get a file of their own, so that Skerry and the page's code share one copy of each. */
const included = ["nanostores", "lit-html"];

/** Packages that the page brings by itself, through its import map. */
const frameworks = ["react", "react-dom", "preact", "vue", "svelte"];

/** The entries that need no optional peer. */
const classicEntries = ["island", "autoload", "attachments", "context", "render", "live"].map(
  (name) => `skerry/${name}`,
);

const fileOf = (name) => `${name.replace("skerry/", "")}.js`;
const reexport = (name) => `export * from ${JSON.stringify(entries[name])};`;
const core = () => `${reexport("skerry")} export { atom, computed } from "nanostores";`;

const shared = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  sourcemap: true,
  target: "es2022",
  logLevel: "warning",
  define: { "process.env.NODE_ENV": '"production"' },
};

const linkModules = {
  name: "link-modules",
  setup(builder) {
    builder.onResolve({ filter: /^[\w-]+$/ }, ({ path }) => {
      if (path === "skerry") return { path, namespace: "browser" };
      if (included.includes(path)) return { path: `./${fileOf(path)}`, external: true };
    });
    builder.onLoad({ filter: /./, namespace: "browser" }, () => ({ contents: core(), resolveDir: root }));
  },
};

const buildModules = (outdir) =>
  build({
    ...shared,
    outdir,
    format: "esm",
    entryPoints: Object.entries(entries).map(([name, source]) => ({
      in: name === "skerry" ? name : source,
      out: name.replace("skerry/", ""),
    })),
    // Entries share state, such as the loader's record of modules, so what they share must exist once.
    splitting: true,
    chunkNames: "shared-[hash]",
    external: frameworks,
    plugins: [linkModules],
  });

const buildIncluded = (outdir) =>
  build({ ...shared, outdir, format: "esm", entryPoints: included.map((name) => ({ in: name, out: name })) });

const buildClassic = (outdir) =>
  build({
    ...shared,
    outfile: join(outdir, "skerry.global.js"),
    format: "iife",
    globalName: "Skerry",
    // The island is written to do without `import.meta`.
    logOverride: { "empty-import-meta": "silent" },
    stdin: { contents: core() + classicEntries.map(reexport).join(""), resolveDir: root },
  });

async function writeLicences(outdir) {
  const folders = {
    skerry: ".",
    ...Object.fromEntries(included.map((name) => [name, `node_modules/${name}`])),
  };
  const texts = Object.entries(folders).map(
    async ([name, folder]) => `# ${name}\n\n${await readFile(join(root, folder, "LICENSE"), "utf8")}`,
  );
  await writeFile(join(outdir, "LICENSES.txt"), (await Promise.all(texts)).join("\n"));
}

/** Writes the browser builds into `outdir`, which may hold other files: `await buildBrowser("_site/skerry")`. */
export async function buildBrowser(outdir) {
  const folder = resolve(outdir);
  await Promise.all([buildModules(folder), buildIncluded(folder), buildClassic(folder)]);
  await writeLicences(folder);
}

/** The import map for a browser build served at `baseUrl`: `JSON.stringify(importMap("/skerry/"))`. */
export function importMap(baseUrl) {
  const base = baseUrl.replace(/\/?$/, "/");
  const names = [...Object.keys(entries), ...included];
  return { imports: Object.fromEntries(names.map((name) => [name, base + fileOf(name)])) };
}
