// `npm run docs [folder]`: builds the documentation site, by default into docs-site/_site.
import { rmSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { install } from "./install.js";
import { root, run } from "./run.js";

const site = join(root, "docs-site");

/** Installs what is missing and writes the site into `folder`. */
export function buildSite(folder) {
  install(".", "docs-site");
  const eleventy = join(site, "node_modules/@11ty/eleventy/cmd.cjs");
  run(process.execPath, [eleventy, "--quiet", `--output=${relative(site, folder)}`], { cwd: site });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const standard = join(site, "_site");
  if (!process.argv[2]) rmSync(standard, { recursive: true, force: true });
  buildSite(resolve(process.argv[2] ?? standard));
}
