import { fileURLToPath } from "node:url";
import { entries } from "../scripts/entries.js";

const peers = ["nanostores", "lit-html", "react", "react-dom", "preact", "vue", "svelte"];

/** Bytes, minified and brotli-compressed. Each is a little above what the code takes. */
const entryLimits = {
  skerry: 4760,
  "skerry/island": 7490,
  "skerry/autoload": 6120,
  "skerry/context": 570,
  "skerry/render": 730,
  "skerry/lit": 284,
  "skerry/live": 1640,
  "skerry/react": 1500,
  "skerry/preact": 1410,
  "skerry/vue": 1480,
  "skerry/svelte": 1580,
  "skerry/attachments": 14190,
};

const attachmentLimits = {
  attachRovingFocus: 1360,
  attachDialog: 1860,
  attachTabs: 2780,
  attachDisclosure: 810,
  attachAccordion: 2210,
  attachMenu: 3720,
  attachListbox: 2800,
  attachCombobox: 3470,
  attachTooltip: 1140,
  attachTypeahead: 980,
  attachValidation: 3090,
  attachFormControl: 1570,
  announce: 360,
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
  check("a counter, with nanostores", fileURLToPath(new URL("counters/skerry.js", import.meta.url)), 5090, {
    ignore: [],
  }),
  // An entry with no limit yet gets none to spare, so that it cannot be forgotten.
  ...Object.entries(entries).map(([name, path]) => check(name, path, entryLimits[name] ?? 1)),
  ...Object.entries(attachmentLimits).map(([name, limit]) =>
    check(name, entries["skerry/attachments"], limit, { import: `{ ${name} }` }),
  ),
];
