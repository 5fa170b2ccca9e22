import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { build } from "esbuild";
import { entries } from "../scripts/entries.js";
import { root } from "../scripts/run.js";

const folder = join(root, "bench");

/** Module source as a production bundle. Its imports resolve from this folder, and `skerry` to the source. */
export async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    alias: entries,
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    target: "es2022",
    jsx: "automatic",
    define: { "process.env.NODE_ENV": '"production"' },
    // Catalyst's decorators are the older kind.
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
    ...options,
  });
  return outputFiles[0].text;
}

/** A style sheet with its imports. The path starts from this folder. */
export const bundleStyles = (path) =>
  bundle("", {
    stdin: { contents: `@import "${path}";`, loader: "css", resolveDir: folder },
    target: "esnext",
  });

export const brotliSize = (text) => brotliCompressSync(text).length;
