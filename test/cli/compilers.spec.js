// `skerry manifest` on source that needs compiling. What Node can do by itself depends on its version.
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import nodeModule from "node:module";
import { join } from "node:path";
import { root } from "../../scripts/run.js";
import { expect, skerry, test } from "./support.js";

const major = Number(process.versions.node.split(".")[0]);
const stripsTypes = "stripTypeScriptTypes" in nodeModule;
const hint = "npm install --save-dev esbuild";

const defining = (fallback, from = "skerry") =>
  `import { define } from "${from}"; define("x-a").withProps((p) => ({ size: p.string(${fallback}) })).setup(() => {});`;

const files = {
  // As `npm init -y` writes it.
  "package.json": '{ "name": "app", "version": "1.0.0", "type": "commonjs" }',
  "typed.ts": `import { size } from "./size.js";\n${defining("size as string")}`,
  "size.ts": "export const size: string = import.meta.env.MODE;",
  "enum.ts": `enum Size { Small = "small" }\n${defining("Size.Small")}`,
  "types.mts": `import { Size } from "./names";\nconst size: Size = "small";\n${defining("size")}`,
  "names.ts": "export type Size = string;",
  "view.tsx": `const view = () => <p />;\n${defining('"small"')}`,
  "broken.ts": "const = ;",
};

/** The default that the manifest gives, or else the command's complaint. */
async function sizeIn(cwd, module) {
  const { code, stderr } = await skerry(["manifest", module], { cwd });
  if (code || stderr) return `${code}: ${stderr}`;
  const manifest = JSON.parse(readFileSync(join(cwd, "custom-elements.json"), "utf8"));
  return JSON.parse(manifest.modules[0].declarations[0].attributes[0].default);
}

test("gives JavaScript an import.meta.env, and warns of nothing", async ({ folder }) => {
  const cwd = folder({
    ...files,
    "env.js": `import { base } from "kit"; import old from "old";\n${defining("base + old + (import.meta.env.VITE_SIZE ?? import.meta.env.DEV)")}`,
    "env.mjs": `\ufeff#!/usr/bin/env node\n${defining("import.meta.env.MODE", "skerry/core")}`,
    "node_modules/kit/package.json": '{ "type": "module", "exports": "./index.js" }',
    "node_modules/kit/index.js": "export const base = import.meta.env.BASE_URL;",
    "node_modules/old/index.js": '// Has no import.meta.env.\nmodule.exports = require("./word.json");',
    "node_modules/old/word.json": '"old"',
  });
  expect(await sizeIn(cwd, "env.js")).toBe("/oldfalse");
  expect(await sizeIn(cwd, "env.mjs")).toBe("production");
});

test("reads as much TypeScript as Node can, and asks for esbuild for the rest", async ({ folder }) => {
  const cwd = folder(files);
  const asks = expect.stringMatching(new RegExp(`^2: (?!.*bundler).*${hint}\\n$`, "s"));
  expect(await sizeIn(cwd, "typed.ts")).toEqual(stripsTypes ? "production" : asks);
  expect(await sizeIn(cwd, "enum.ts")).toEqual(stripsTypes && major < 26 ? "small" : asks);
  expect(await sizeIn(cwd, "types.mts")).toEqual(asks);
  expect(await sizeIn(cwd, "view.tsx")).toEqual(asks);
});

const compilers = { esbuild: "node_modules/esbuild", typescript: "test/node_modules/typescript5" };

for (const [name, path] of Object.entries(compilers)) {
  test(`reads all TypeScript with the project's ${name}`, async ({ folder }) => {
    const cwd = folder(files);
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(join(root, path), join(cwd, "node_modules", name));
    expect(await sizeIn(cwd, "typed.ts")).toBe("production");
    for (const module of ["enum.ts", "types.mts", "view.tsx"])
      expect(await sizeIn(cwd, module)).toBe("small");
    expect(await sizeIn(cwd, "broken.ts")).toMatch(/^2: skerry: broken.ts could not be loaded/);
  });
}
