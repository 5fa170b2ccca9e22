import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { browser } from "../measure.js";
import { bytes, table } from "../table.js";
import { measureWire } from "../wire.js";

/** Each is one file, as its makers ship it. */
const peers = {
  "Tom Select 2.7, complete": "tom-select/dist/js/tom-select.complete.min.js",
  "Bootstrap 5.3's bundle": "bootstrap/dist/js/bootstrap.bundle.min.js",
};

export async function run() {
  const own = Object.entries(await measureWire(browser));
  const theirs = Object.entries(peers).map(([name, file]) => {
    const code = readFileSync(new URL(`../node_modules/${file}`, import.meta.url));
    return [name, { requests: 1, bytes: gzipSync(code).length }];
  });
  const rows = [...own, ...theirs].map(([name, fetched]) => [
    name,
    `${fetched.requests}`,
    bytes(fetched.bytes),
  ]);
  return [table(["Page", "Requests", "Gzipped"], rows)];
}
