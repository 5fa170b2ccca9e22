// How Rollup finds and reads the source. A module's id is its file, and for a copy also `?` and whose copy it is.
import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { transform } from "esbuild";
import { developmentEntries, entries } from "../entries.js";
import { root } from "../run.js";
import { attachments } from "./names.js";
import { coreSource, esbuildOptions } from "./options.js";
import { hasCopy, ownerOf } from "./sharing.js";

/** The file of a module, from the top of the repository. */
export const pathOf = (id) => relative(root, id.split("?")[0]).replaceAll(sep, "/");

/** Entries that have no source file: the core with two of nanostores' exports, and each attachment. */
const coreEntry = join(root, "src/core/browser.js");
const attachmentEntry = (name) => join(root, `${name.replace("skerry/", "")}.js`);
const generated = new Map([
  [coreEntry, coreSource],
  ...Object.entries(attachments).map(([name, exports]) => [
    attachmentEntry(name),
    `export { ${exports} } from "skerry/attachments";`,
  ]),
]);

const nanostores = join(root, "node_modules/nanostores/index.js");
const defineOnce = join(root, "scripts/browser/define-once.js");

/** Whose copy a module is, if anyone's. */
export const ownerIn = (id) => id.split("?")[1] && decodeURIComponent(id.split("?")[1]);

const idOf = (file, owner) => (owner ? `${file}?${encodeURIComponent(owner)}` : file);

/** The attachments' index, cut down to what a tag names: Rollup would read a copy of all the others in vain. */
function indexFor(tag) {
  const words = new Set(readFileSync(entries[tag], "utf8").match(/\w+/g));
  const statements = readFileSync(entries["skerry/attachments"], "utf8").match(/^export \{[^;]+;/gm);
  const isNamed = (statement) =>
    statement
      .split("}")[0]
      .match(/\w+/g)
      .slice(1)
      .some((name) => words.has(name));
  return statements.filter(isNamed).join("\n");
}

/** A Rollup plugin whose entries are Skerry's import names. The development build has each source once. */
export function sourcePlugin(development) {
  const sources = { ...(development ? developmentEntries : entries), nanostores };
  const { target, define } = esbuildOptions(development);
  const compiled = new Map();

  return {
    name: "source",
    resolveId(name, importer) {
      if (!importer) {
        const file = name === "skerry" ? coreEntry : (sources[name] ?? attachmentEntry(name));
        return idOf(file, !development && ownerOf(name));
      }
      const owner = ownerIn(importer);
      if (owner && name === "skerry/core") return defineOnce;
      const file = name.startsWith(".") ? resolve(dirname(importer), name) : sources[name];
      return idOf(file, owner && hasCopy(owner, pathOf(file)) && owner);
    },
    load(id) {
      if (generated.has(id)) return generated.get(id);
      const [[file], owner] = [id.split("?"), ownerIn(id)];
      const compile = (code) =>
        transform(code, { target, define, loader: "ts", sourcefile: file, sourcemap: true });
      if (file === entries["skerry/attachments"] && owner?.startsWith("skerry/elements/"))
        return compile(indexFor(owner));
      if (!compiled.has(file)) compiled.set(file, compile(readFileSync(file, "utf8")));
      return compiled.get(file);
    },
  };
}
