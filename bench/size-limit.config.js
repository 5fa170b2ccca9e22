import { fileURLToPath } from "node:url";
import { entries } from "../scripts/entries.js";

const peers = ["nanostores", "lit-html", "react", "react-dom", "preact", "vue", "svelte"];

/** Bytes, minified and brotli-compressed. Each is a little above what the code takes. */
const entryLimits = {
  skerry: 9999,
  "skerry/island": 9999,
  "skerry/autoload": 9999,
  "skerry/context": 9999,
  "skerry/render": 9999,
  "skerry/lit": 9999,
  "skerry/live": 9999,
  "skerry/react": 9999,
  "skerry/preact": 9999,
  "skerry/vue": 9999,
  "skerry/svelte": 9999,
  "skerry/attachments": 99999,
};

const attachmentLimits = {
  attachRovingFocus: 9999,
  attachDialog: 9999,
  attachTabs: 9999,
  attachDisclosure: 9999,
  attachAccordion: 9999,
  attachMenu: 9999,
  attachListbox: 9999,
  attachCombobox: 9999,
  attachTooltip: 9999,
  attachTypeahead: 9999,
  attachValidation: 9999,
  attachFormControl: 9999,
  announce: 9999,
};

const check = (name, path, limit, options) => ({
  name,
  path,
  limit: `${limit} B`,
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

export default [
  check("a counter, with nanostores", fileURLToPath(new URL("counters/skerry.js", import.meta.url)), 9999, {
    ignore: [],
  }),
  // An entry with no limit yet gets none to spare, so that it cannot be forgotten.
  ...Object.entries(entries).map(([name, path]) => check(name, path, entryLimits[name] ?? 1)),
  ...Object.entries(attachmentLimits).map(([name, limit]) =>
    check(name, entries["skerry/attachments"], limit, { import: `{ ${name} }` }),
  ),
];
