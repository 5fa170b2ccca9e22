// Reads the library's source for its public names, and looks for each in the manual.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { listedPages, readPage } from "../../docs-site/lib/sources.js";
import { entries } from "../../scripts/entries.js";
import { root } from "../../scripts/run.js";
import { expect, test } from "./support.js";

const codeOf = (file) => readFileSync(file, "utf8").replace(/\/\*\*[\s\S]*?\*\/|^\s*\/\/.*/gm, "");
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

const library = ["src", "attachments"]
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => join(root, folder, file)),
  )
  .filter((file) => file.endsWith(".ts"))
  .map(codeOf)
  .join("\n");

function exportsOf(file) {
  const code = codeOf(file);
  return [
    ...captures(code, /^export (?:async )?(?:function|const|class|interface|type) (\w+)/gm),
    ...captures(code, /^export (?:type )?\{([^}]*)\}/gm).flatMap((list) =>
      captures(list, /(\w+)\s*(?:,|$)/g),
    ),
    ...captures(code, /^export (?:type )?\* from "(.+)"/gm).flatMap((path) =>
      exportsOf(join(dirname(file), path)),
    ),
  ];
}

const exported = () => Object.values(entries).flatMap(exportsOf);

/** Only code counts: "open" in a sentence does not document an option of that name. */
const quoted = listedPages()
  .flatMap(({ source }) => source.match(/^```[\s\S]*?^```|`[^`\n]+`/gm) ?? [])
  .join("\n");

function undocumented(names, known) {
  // A pattern that stopped matching the source would otherwise pass with nothing to check.
  expect(names).toEqual(expect.arrayContaining(known));
  const isQuoted = (name) => new RegExp(`(?<![\\w-])${name.replaceAll("$", "\\$")}(?![\\w-])`).test(quoted);
  return [...new Set(names)].filter((name) => !isQuoted(name));
}

test("every entry point and export is documented", () => {
  expect(
    undocumented([...Object.keys(entries), ...exported()], ["define", "Context", "attachTabs", "refresh"]),
  ).toEqual([]);
});

test("every option, and every member of ctx and of the builders, is documented", () => {
  const members = [...library.matchAll(/^export interface (\w+)[^{]*\{\n([\s\S]*?)^\}/gm)]
    .filter(([, name]) => exported().includes(name) && /Options$|Builders?$|^Context$/.test(name))
    .flatMap(([, , body]) => captures(body, /^ {2}(?:readonly )?([\w$]+)[?:(<]/gm));
  expect(undocumented(members, ["lightDismiss", "$open", "withMixin", "delegate", "oneOf"])).toEqual([]);
});

test("every attribute and island condition is documented", () => {
  const standard =
    /^(aria-.*|id|alt|src|href|type|name|role|tabindex|hidden|formnovalidate|data-turbo-.*|data-hx-.*|hx-.*)$/;
  const conditions = codeOf(join(root, "src/loader/conditions.ts")).match(
    /const builtIn\b.*= \{\n([\s\S]*?)^\}/m,
  )[1];
  const attributes = [
    ...captures(library, /(?:get|has|set|toggle|remove)Attribute\("([\w-]+)"/g),
    ...captures(library, /["[](data-[a-z-]*[a-z])["\]=]/g),
    ...captures(conditions, /^ {2}"?([a-z-]+)/gm).map((name) => `on:${name}`),
  ].filter((name) => !standard.test(name));
  expect(undocumented(attributes, ["data-ref", "ready", "import", "on:visible", "on:save-data"])).toEqual([]);
});

test("every event is documented", () => {
  const events = [
    ...captures(library, /"((?:island|skerry|autoload):[a-z-]+|context-[a-z]+)"/g),
    ...captures(library, /Event\("([a-z:-]+)"/g),
  ];
  expect(undocumented(events, ["island:load", "skerry:move", "context-request"])).toEqual([]);
});

test("every error and warning is on the errors page", () => {
  const literal =
    /(?:Error|console\.warn|\bexpected)\(\s*(?:\w+,\s*)?("[^"\n]*"|`(?:\$\{(?:[^{}]|\{[^{}]*\})*\}|[^`])*`)/g;
  const phrases = captures(library, literal)
    .flatMap((text) => text.slice(1, -1).split(/\$\{(?:[^{}]|\{[^{}]*\})*\}/))
    .map((phrase) => phrase.replace(/^\W+|\W+$/g, ""))
    .filter((phrase) => phrase.includes(" "));
  expect(phrases).toEqual(expect.arrayContaining(["is already defined", "a number"]));
  const { source } = readPage("errors");
  expect([...new Set(phrases)].filter((phrase) => !source.includes(phrase))).toEqual([]);
});
