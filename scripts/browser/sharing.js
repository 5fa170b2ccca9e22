// Which code is in a file that entries share, and which is copied into each entry that needs it.
//
// Split by use alone, a page with one tag would fetch a dozen files, each too small to compress well. So the file of
// a tag has its own copy of its attachment, and imports only the core, `live.js` and perhaps the common helpers.

const anyOf = (...patterns) => new RegExp(`^(${patterns.join("|")})`);

/** The core without `ctx.bind`, and the atom, of which a page must have one: all stores share its queue. */
const core = anyOf(
  "src/base/",
  "src/core/(?!bind|with-bind|without-bind|caret|controls|before|index|browser|timing)",
  "node_modules/nanostores/atom/",
  "scripts/browser/define-once",
);

/** What `skerry.js` needs of nanostores besides the atom. */
const computed = /^node_modules\/nanostores\/(computed|lifecycle)\//;

/** What most panels and menus use. The shared file also gets whatever these import. */
const common = anyOf(
  "attachments/dom/(activation|attributes|default-button|errors|focus|ids|keys|moments|settling|shared-listener)\\.",
  "attachments/layers/(escape|focus-return|native|stack)\\.",
  "attachments/lists/(items|navigation|tab-stop)\\.",
  "attachments/reveal/fragment\\.",
  "elements/wiring/(keep-state|parts|reflect)\\.",
);

/** The tags that use most of that file. For any other, a copy of what it needs is far smaller. */
const usesCommon = /^skerry\/elements\/(accordion|dialog|disclosure|menu|tabs|toolbar)$/;

/** The attachments share their other helpers by folder: Django cannot settle the hashes of a long chain of files. */
const helpers = /^attachments\/(dom|layers|lists|reveal|fields)(?=\/)/;

/** The entry, or the group of entries, whose copies an entry uses. */
export function ownerOf(entry) {
  if (/^skerry\/(core$|elements)/.test(entry)) return entry;
  if (/^skerry\/(island|autoload|p?react|vue|svelte)$/.test(entry)) return "loaders";
}

/** Whether `owner` gets its own copy of the source at `path`. */
export function hasCopy(owner, path) {
  // The loaders come first on a page, and must not wait for the core.
  if (owner === "loaders") return path.startsWith("src/");
  // A few lines that are not worth a request.
  if (path === "src/core/timing.ts") return true;
  return /^(attachments|elements)\//.test(path) && !(usesCommon.test(owner) && common.test(path));
}

/** The shared file for a source, unless Rollup may choose. `users` are all the sources that lead to it. */
export function sharedFileOf(path, users) {
  if (core.test(path)) return "core";
  if (computed.test(path)) return "computed";
  if (/^(attachments|elements)\//.test(path) && [path, ...users].some((user) => common.test(user)))
    return "common";
  return path.match(helpers)?.[0];
}
