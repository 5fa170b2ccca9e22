import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { root, run } from "./run.js";

const readPackages = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {});

/** Installs the packages of each folder where they are missing or differ from its lock file. */
export function install(...folders) {
  for (const folder of folders) {
    const cwd = join(root, folder);
    const installed = readPackages(join(cwd, "node_modules/.package-lock.json"));
    const outdated = Object.entries(readPackages(join(cwd, "package-lock.json"))).some(
      ([path, { version, optional }]) => path && !optional && installed[path]?.version !== version,
    );
    if (outdated) run("npm", ["ci", "--include=dev", "--ignore-scripts"], { cwd });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) install(...process.argv.slice(2));
