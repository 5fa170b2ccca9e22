// The `skerry` command, and the editor data that it writes for the package's own tags.
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { entries } from "./entries.js";
import { root, run } from "./run.js";

/** Bundled into the command, so that a plain install of Skerry brings no packages for it. */
const included = ["parse5", "entities"];

const shared = { absWorkingDir: root, bundle: true, target: "es2022", logLevel: "warning" };

/** Writes the command into `dist/cli`. */
export async function buildCli(dist) {
  const outdir = join(dist, "cli");
  await Promise.all([
    build({
      ...shared,
      outdir,
      entryPoints: {
        skerry: "cli/skerry.ts",
        hooks: "cli/manifest/hooks.ts",
        "parser-thread": "cli/check/parser-thread.ts",
      },
      platform: "node",
      format: "esm",
      // Names stay, for the stack in a bug report.
      minifySyntax: true,
      minifyWhitespace: true,
      lineLimit: 200,
    }),
    build({ ...shared, outdir, entryPoints: { probe: "cli/probe/index.ts" }, globalName: "probe" }),
  ]);
  chmodSync(join(outdir, "skerry.js"), 0o755);
  const licenceOf = (name) =>
    `# ${name}\n\n${readFileSync(join(root, "node_modules", name, "LICENSE"), "utf8")}`;
  writeFileSync(join(outdir, "LICENSES.txt"), included.map(licenceOf).join("\n"));
}

/** Writes `custom-elements.json` and VS Code's data into `dist`, from the modules that are there. */
export function buildManifests(dist) {
  const modules = Object.entries(entries)
    .filter(([name]) => /^skerry\/(island$|elements\/)/.test(name))
    .map(([, source]) => join(dist, relative(root, source).replace(/\.ts$/, ".js")));
  // `npm pack --json` reads the standard output of this build.
  run(process.execPath, [join(dist, "cli/skerry.js"), "manifest", ...modules, "--out", dist], {
    stdio: ["ignore", "ignore", "inherit"],
  });
}
