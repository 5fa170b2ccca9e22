// The folders for pages with no bundler: ES modules, the style sheet, and one classic script.
import { readFile, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { buildModules } from "./browser/modules.js";
import { included, layouts, moduleNames } from "./browser/names.js";
import { coreSource, esbuildOptions } from "./browser/options.js";
import { entries, skerrySource, styleSheets } from "./entries.js";
import { root } from "./run.js";

/** The entries that need no optional peer. */
const classicEntries = Object.keys(entries).filter((name) =>
  /^skerry\/(island|autoload|attachments|context|render|live|elements)$/.test(name),
);

const buildLit = (outdir, development) =>
  build({
    ...esbuildOptions(development),
    outdir,
    entryPoints: { "lit-html": "lit-html" },
    // Lit's own switch for its notice that this is a development build. Its other warnings stay.
    banner: { js: development ? `(globalThis.litIssuedWarnings ??= new Set()).add("dev-mode");` : "" },
  });

const buildClassic = (outdir, development) =>
  build({
    ...esbuildOptions(development),
    outfile: join(outdir, "skerry.global.js"),
    format: "iife",
    globalName: "Skerry",
    // The island is written to do without `import.meta`.
    logOverride: { "empty-import-meta": "silent" },
    stdin: {
      contents: coreSource + classicEntries.map((name) => `export * from "${name}";`).join(""),
      resolveDir: root,
    },
    plugins: [skerrySource],
  });

/** Writes each style sheet into `outdir`, with its `@import`s inlined. Vite 5 warns of nested rules, so none is. */
export const buildStyles = (outdir, { minify }) =>
  build({
    bundle: true,
    minify,
    supported: { nesting: false },
    outdir,
    absWorkingDir: root,
    entryPoints: Object.entries(styleSheets).map(([name, source]) => ({
      in: source,
      out: name.replace(/^skerry\/|\.css$/g, ""),
    })),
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

/**
 * Writes a folder into `outdir`, which may hold other files: `await buildBrowser("_site/skerry")`.
 * With `layout: "importmap"` its imports are bare names, and it has no classic script. `smallest` takes some seconds
 * more, and is how the package is built.
 */
export async function buildBrowser(
  outdir,
  { layout = "browser", development = false, smallest = false } = {},
) {
  const folder = resolve(outdir);
  await Promise.all([
    buildModules(folder, layouts[layout], { development, smallest }),
    buildLit(folder, development),
    buildStyles(folder, { minify: !development }),
    layout === "browser" && buildClassic(folder, development),
  ]);
  await writeLicences(folder);
}

/** The import map for `dist/browser` served at `baseUrl`: `JSON.stringify(importMap("/skerry/"))`. */
export function importMap(baseUrl) {
  const base = baseUrl.replace(/\/?$/, "/");
  return {
    imports: Object.fromEntries(moduleNames.map((name) => [name, base + layouts.browser.fileOf(name)])),
  };
}
