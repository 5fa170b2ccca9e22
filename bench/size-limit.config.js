import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { attachments } from "../scripts/browser/names.js";
import { entries } from "../scripts/entries.js";

const peers = ["nanostores", "lit-html", "react", "react-dom", "preact", "vue", "svelte"];

/** Bytes, minified and brotli-compressed. `npm run size:reset` puts each a little above what the code takes. */
const limits = JSON.parse(readFileSync(new URL("limits.json", import.meta.url), "utf8")).bundled;

const check = (name, path, options) => ({
  name,
  path,
  // What has no limit yet gets none to spare, so that it cannot be forgotten.
  limit: `${limits[name] ?? 1} B`,
  ignore: peers,
  modifyEsbuildConfig: (config) => ({
    ...config,
    format: "esm",
    target: "es2022",
    alias: entries,
    define: { "process.env.NODE_ENV": '"production"' },
  }),
  ...options,
});

/** A page's whole script, with nanostores. */
const page = (name, file) => check(name, fileURLToPath(new URL(file, import.meta.url)), { ignore: [] });

export default [
  page("a counter", "counters/skerry.js"),
  page("a counter on skerry/core", "counters/skerry-core.js"),
  page("tabs, a menu and a dialog", "pages/widgets-skerry.js"),
  ...Object.entries(entries).map(([name, path]) => check(name, path)),
  ...Object.values(attachments)
    .flat()
    .map((name) => check(name, entries["skerry/attachments"], { import: `{ ${name} }` })),
];
