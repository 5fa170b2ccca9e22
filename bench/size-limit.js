import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../scripts/run.js";

/** The arguments that have Node run size-limit. */
export const sizeLimit = [
  "node_modules/size-limit/bin.js",
  "--config",
  join(root, "bench/size-limit.config.js"),
];

/** size-limit finds its plugins in the package that it is run from. */
export const cwd = join(root, "test");

/** The bytes of each bundle that has a limit, by name, within that limit or not. */
export function measureBundles() {
  const { stdout, stderr } = spawnSync(process.execPath, [...sizeLimit, "--json"], { cwd, encoding: "utf8" });
  if (!stdout.startsWith("[")) throw new Error(`size-limit failed:\n${stdout}${stderr}`);
  return Object.fromEntries(JSON.parse(stdout).map(({ name, size }) => [name, size]));
}
