import { fileURLToPath } from "node:url";
import { entries } from "../scripts/entries.js";

const peers = ["nanostores", "lit-html", "react", "react-dom", "preact", "vue", "svelte"];

/** Bytes, minified and brotli-compressed. Each is a little above what the code takes. */
const entryLimits = {
  skerry: 5440,
  "skerry/core": 4300,
  "skerry/island": 7480,
  "skerry/autoload": 6110,
  "skerry/attachments": 28120,
  "skerry/context": 600,
  "skerry/render": 730,
  "skerry/lit": 290,
  "skerry/live": 1670,
  "skerry/react": 4220,
  "skerry/preact": 4260,
  "skerry/vue": 4340,
  "skerry/svelte": 4210,
  "skerry/elements": 32190,
  "skerry/elements/accordion": 9960,
  "skerry/elements/combobox": 12090,
  "skerry/elements/dialog": 11190,
  "skerry/elements/disclosure": 9070,
  "skerry/elements/form": 12820,
  "skerry/elements/menu": 12450,
  "skerry/elements/select": 11820,
  "skerry/elements/tabs": 10720,
  "skerry/elements/toolbar": 9050,
  "skerry/elements/tooltip": 9070,
};

const attachmentLimits = {
  attachRovingFocus: 2270,
  attachDialog: 4070,
  attachTabs: 3740,
  attachDisclosure: 1980,
  attachAccordion: 3420,
  attachMenu: 5530,
  attachListbox: 3340,
  attachCombobox: 5450,
  attachTooltip: 2280,
  attachTypeahead: 990,
  attachValidation: 6420,
  attachFormControl: 2840,
  attachSelect: 6740,
  createScope: 740,
  announce: 430,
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

/** A page's whole script, with nanostores. */
const page = (name, file, limit) =>
  check(name, fileURLToPath(new URL(file, import.meta.url)), limit, { ignore: [] });

export default [
  page("a counter", "counters/skerry.js", 5800),
  page("tabs, a menu and a dialog", "pages/widgets-skerry.js", 17200),
  // An entry with no limit yet gets none to spare, so that it cannot be forgotten.
  ...Object.entries(entries).map(([name, path]) => check(name, path, entryLimits[name] ?? 1)),
  ...Object.entries(attachmentLimits).map(([name, limit]) =>
    check(name, entries["skerry/attachments"], limit, { import: `{ ${name} }` }),
  ),
];
