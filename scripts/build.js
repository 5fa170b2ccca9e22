// `npm run build`: writes dist/: the modules and declarations, the command, and the folders for browsers.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attachments, layouts } from "./browser/names.js";
import { buildBrowser, buildStyles } from "./build-browser.js";
import { buildCli, buildManifests } from "./build-cli.js";
import { developmentEntries, entries, nodeEntries, styleSheets } from "./entries.js";
import { root, run } from "./run.js";

const dist = join(root, "dist");

function rewrite(extension, change) {
  for (const name of readdirSync(dist, { recursive: true })) {
    const file = join(dist, name);
    if (name.endsWith(extension)) writeFileSync(file, change(readFileSync(file, "utf8")));
  }
}

/** The compiler leaves `.ts` in the imports of declarations, which names files that the package lacks. */
const linkDeclarations = (code) => code.replace(/("\.\.?\/[^"]*)\.ts"/g, '$1.js"');

/** It also passes the URL of each `import()` through a helper for such names, which hides the hints to bundlers. */
const unwrapImports = (code) =>
  code
    .replace(/^var __rewriteRelativeImportExtension = [\s\S]*?^\};\n/m, "")
    .replace(/import\(__rewriteRelativeImportExtension\((.*)\)\)/g, "import($1)");

/** Lets code that imports `skerry/attachments/dialog` through an import map run with a bundler too. */
function writeSingleAttachments() {
  const folder = join(dist, "attachments/single");
  mkdirSync(folder);
  for (const [name, exports] of Object.entries(attachments)) {
    const code = `export { ${exports.join(", ")} } from "skerry/attachments";\n`;
    for (const extension of [".js", ".d.ts"])
      writeFileSync(join(folder, name.split("/").at(-1) + extension), code);
  }
}

for (const [name, source] of [entries, developmentEntries, nodeEntries, styleSheets].flatMap(
  Object.entries,
)) {
  if (!existsSync(source)) throw new Error(`package.json exports ${name}, but ${source} is missing`);
}

rmSync(dist, { recursive: true, force: true });
run(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", ".", "--noEmit", "false"]);
rewrite(".d.ts", linkDeclarations);
rewrite(".js", unwrapImports);
writeSingleAttachments();
await buildStyles(dist, { minify: false });
// TypeScript refuses an import that has no declarations, even one of a style sheet.
writeFileSync(join(dist, "elements/styles.d.ts"), "export {};\n");
for (const layout of Object.keys(layouts)) {
  await buildBrowser(join(dist, layout), { layout, smallest: true });
  await buildBrowser(join(dist, `${layout}-dev`), { layout, development: true });
}
await buildCli(dist);
buildManifests(dist);
