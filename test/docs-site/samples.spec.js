import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { compile as compileSvelte } from "svelte/compiler";
import { parse as parseVue } from "vue/compiler-sfc";
import { languages } from "../../docs-site/lib/code.js";
import { readExample, readPage } from "../../docs-site/lib/sources.js";
import { root } from "../../scripts/run.js";
import { blocksIn, documents, examplesIn, expect, pages, test } from "./support.js";
import { typeCheck } from "./type-check.js";

const { scripts } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** The scripts and styles inside a block of HTML, as blocks of their own. */
function partsOf(block) {
  if (block.language !== "html") return [];
  return [...block.code.matchAll(/<(script|style)([^>]*)>([\s\S]*?)<\/\1>/g)]
    .filter((match) => match[3].trim())
    .map(({ 1: tag, 2: attributes, 3: code, index }) => ({
      from: block.from,
      line: block.line + block.code.slice(0, index).split("\n").length - 1,
      language: tag === "style" ? "css" : /json|importmap/.test(attributes) ? "json" : "js",
      code,
    }));
}

function exampleBlocks(name) {
  const { source, files } = readExample(name);
  const from = `docs-site/examples/${name}`;
  return [
    { from: `${from}.html`, line: 0, language: "html", code: source },
    ...files.map(({ file, code }) => ({
      from: `${from}/${file}`,
      line: 0,
      language: file.split(".").at(-1),
      code,
    })),
  ];
}

const allBlocks = () =>
  [
    ...documents.flatMap(({ file, source }) => blocksIn(source).map((block) => ({ ...block, from: file }))),
    ...[...new Set(pages.flatMap(({ source }) => examplesIn(source)))].flatMap(exampleBlocks),
  ].flatMap((block) => [block, ...partsOf(block)]);

/** For each language, a function that gives or throws what is wrong with some code. */
const parsers = {
  json: (code) => void JSON.parse(code),
  css: (code) => transformSync(code, { loader: "css" }).warnings[0]?.text,
  vue: (code) => parseVue(code).errors[0]?.message,
  svelte: (code) => void compileSvelte(code, {}),
  sh: (code) =>
    spawnSync("bash", ["-n"], { input: code, encoding: "utf8" }).stderr ||
    [...code.matchAll(/npm run ([\w:-]+)/g)].find(([, name]) => !scripts[name])?.[0],
};

function fault({ language, code }) {
  try {
    return languages[language] ? parsers[language]?.(code) : `unknown language "${language}"`;
  } catch (error) {
    return error.message;
  }
}

test("every script sample type-checks @page", () => {
  test.setTimeout(300_000);
  expect(typeCheck(allBlocks().filter(({ language }) => /^[jt]sx?$/.test(language)))).toEqual([]);
});

test("every other sample names its language and parses @page", () => {
  const faults = allBlocks().flatMap((block) =>
    fault(block) ? `${block.from}:${block.line}: ${fault(block)}` : [],
  );
  expect(faults).toEqual([]);
});

test("the type check refuses a wrong sample", () => {
  const wrong = [
    ["ts", 'import { define } from "skerry"; define("x-a", (ctx) => ctx.props.$missing);'],
    ["js", 'import { define } from "skerry"; define("x-a", (ctx) => ctx.listen());'],
    ["js", 'import { missing } from "/static/skerry/skerry.js";'],
    ["js", 'import "skerry/missing";'],
  ];
  const messages = typeCheck(
    wrong.map(([language, code], index) => ({ language, code, from: `wrong${index}`, line: 0 })),
  );
  expect(messages.map((message) => message.split(":")[0]).sort()).toEqual([
    "wrong0",
    "wrong1",
    "wrong2",
    "wrong3",
  ]);
});

for (const name of ["props", "refs", "forms", "life-cycle", "from-stimulus"]) {
  test(`each component on the ${name} page starts on the markup shown above it`, async ({
    page,
    serve,
    errors,
  }) => {
    const pairs = blocksIn(readPage(name).source).flatMap((block, index, blocks) =>
      block.code.includes("define(") && blocks[index - 1]?.language === "html"
        ? [[blocks[index - 1].code, block.code]]
        : [],
    );
    expect(pairs.length).toBeGreaterThan(0);
    for (const [markup, code] of pairs) {
      const { url } = await serve({
        "/": `${markup}<script type="module" src="/sample.js"></script>`,
        "/sample.js": code,
      });
      await page.goto(url);
      const tag = code.match(/define\("(.+?)"/)[1];
      expect(
        await page.locator(tag).evaluate((element) => Boolean(element[Symbol.for("skerry")]?.refs)),
        tag,
      ).toBe(true);
      expect(errors).toEqual([]);
    }
  });
}
