// `PEERS=test/versions/older` has the tests take React and the other peers from that folder, where it has them.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { root } from "../../scripts/run.js";

const other = process.env.PEERS && resolve(root, process.env.PEERS);
if (other && !existsSync(join(other, "node_modules")))
  throw new Error(`PEERS="${process.env.PEERS}": expected a folder with packages installed in it`);

const packageOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/]*/)[0];
const manifestIn = (folder, specifier) => join(folder, "node_modules", packageOf(specifier), "package.json");

/** The folder of `PEERS`, if an import of `specifier` is to be resolved from there. */
export const peersFolderFor = (specifier) =>
  other && /^[\w@]/.test(specifier) && existsSync(manifestIn(other, specifier)) ? other : undefined;

/** Whether the peer under test is older than a version such as "10.11". */
export function isBefore(name, version) {
  const installed = JSON.parse(readFileSync(manifestIn(peersFolderFor(name) ?? root, name), "utf8")).version;
  return installed.localeCompare(version, "en", { numeric: true }) < 0;
}

/** Loads a part of a peer that runs in Node, such as `svelte/compiler`. */
export const requirePeer = (specifier) =>
  createRequire(join(peersFolderFor(specifier) ?? root, "package.json"))(specifier);

/** An esbuild plugin that takes the peers from `PEERS`. */
export const otherPeers = {
  name: "other-peers",
  setup(builder) {
    if (!other) return;
    builder.onResolve({ filter: /^[\w@]/ }, ({ path, kind, resolveDir }) =>
      peersFolderFor(path) && !resolveDir.startsWith(other)
        ? builder.resolve(path, { kind, resolveDir: other })
        : undefined,
    );
  },
};
