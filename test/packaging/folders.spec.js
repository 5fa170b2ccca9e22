// The four folders for pages with no bundler: what their files import, and that each runs alone.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { transformSync } from "esbuild";
import { folderRoutes } from "../support/folder.js";
import { expect, output, test } from "./projects.js";

const released = `attachments autoload context island lit lit-html live nanostores preact react render skerry
  skerry.global svelte vue`.split(/\s+/);

const framework = /^(p?react|react-dom|vue|svelte)(\/|$)/;

/** The name that `pin_all_from` of importmap-rails gives a file. */
const pinOf = (file) => `skerry/${file}`.replace(/\.js$/, "").replace(/\/index$/, "");

/** A folder of the installed package. `importsOf` gives files, and throws for an import that leads to none. */
function open(project, name) {
  const path = join(project, "node_modules/skerry/dist", name);
  const read = (file) => readFileSync(join(path, file), "utf8");
  const files = readdirSync(path, { recursive: true }).map((file) => file.replaceAll(sep, "/"));
  const modules = files.filter((file) => file.endsWith(".js") && file !== "skerry.global.js");

  function resolve(from, specifier) {
    const found = name.startsWith("importmap")
      ? modules.find((file) => pinOf(file) === specifier)
      : /^\.\.?\//.test(specifier) && modules.find((file) => file === posix.join(from, "..", specifier));
    if (!found) throw new Error(`${name}/${from} imports "${specifier}", which is not a file of the folder`);
    return found;
  }
  const imports = new Map(
    modules.map((file) => [
      file,
      [...transformSync(read(file), { format: "cjs" }).code.matchAll(/\brequire\("(.+?)"\)/g)]
        .filter(([, specifier]) => !framework.test(specifier))
        .map(([, specifier]) => resolve(file, specifier)),
    ]),
  );
  const entries = modules.filter((file) => !file.startsWith("shared/"));
  return { path, read, files, modules, entries, importsOf: (file) => imports.get(file) };
}

/** Each file that an entry leads to, with the round of requests in which a browser learns of it. */
function roundsBelow(entry, { importsOf }) {
  const rounds = new Map([[entry, 0]]);
  for (const [file, round] of rounds) {
    for (const next of importsOf(file)) if (!rounds.has(next)) rounds.set(next, round + 1);
  }
  return rounds;
}

const sourcesOf = (file, { read }) => JSON.parse(read(`${file}.map`)).sources;
const singles = (kind, { entries }) => entries.filter((file) => file.startsWith(`${kind}/`));

test("dist/browser has every file that was released", ({ fromTarball }) => {
  const names = [...released.flatMap((name) => [`${name}.js`, `${name}.js.map`]), "LICENSES.txt"];
  expect(open(fromTarball, "browser").files).toEqual(expect.arrayContaining(names));
});

test("the core, live and nanostores are each in one file", ({ fromTarball }) => {
  const folder = open(fromTarball, "browser");
  const sources = folder.modules
    .flatMap((file) => sourcesOf(file, folder))
    .filter((source) => /\/(src\/core\/(?!timing)|src\/live\/|nanostores\/)/.test(source));
  expect(sources).toEqual(
    expect.arrayContaining(["skerry/src/core/define.ts", "skerry/node_modules/nanostores/atom/index.js"]),
  );
  expect(sources.filter((source, index) => sources.indexOf(source) !== index)).toEqual([]);
});

test("only skerry.js fetches ctx.bind, and no loader fetches the core", ({ fromTarball }) => {
  const folder = open(fromTarball, "browser");
  const fetching = (source) =>
    folder.entries.filter((entry) =>
      [...roundsBelow(entry, folder).keys()].some((file) => sourcesOf(file, folder).includes(source)),
    );
  expect(fetching("skerry/src/core/bind.ts")).toEqual(["skerry.js"]);
  const withCore = fetching("skerry/src/core/define.ts");
  expect(withCore).toContain("core.js");
  expect(withCore.filter((entry) => /^(island|autoload)\.js/.test(entry))).toEqual([]);
});

test("one element or attachment fetches no pattern that it is not built on", ({ fromTarball }) => {
  const folder = open(fromTarball, "browser");
  const builtOn = { tabs: ["tabs", "roving-focus"], toolbar: ["roving-focus"], form: ["validation"] };
  const patterns = singles("attachments", folder).map((file) => posix.basename(file, ".js"));
  expect(patterns).toEqual(expect.arrayContaining(["dialog", "tooltip", "form-control"]));

  for (const entry of [...singles("attachments", folder), ...singles("elements", folder)]) {
    const name = posix.basename(entry, ".js");
    const sources = [...roundsBelow(entry, folder).keys()].flatMap((file) => sourcesOf(file, folder));
    const fetched = patterns.filter((pattern) =>
      sources.some((source) => new RegExp(`/attachments/${pattern}[./]`).test(source)),
    );
    // These two are helpers, which any pattern may use.
    const others = fetched.filter((pattern) => !["announce", "scope"].includes(pattern));
    expect(builtOn[name] ?? [name], entry).toEqual(expect.arrayContaining(others));
    expect(
      sources.filter((source) => source.includes("/src/loader/")),
      entry,
    ).toEqual([]);
  }
});

test("the package has the name of each attachment's file too", ({ fromTarball }) => {
  const names = singles("attachments", open(fromTarball, "browser")).map(pinOf);
  const script = `
    const single = await Promise.all(${JSON.stringify(names)}.map((name) => import(name)));
    const whole = await import("skerry/attachments");
    const same = single.flatMap(Object.entries).filter(([name, value]) => whole[name] === value);
    console.log(JSON.stringify([same.map(([name]) => name).sort(), Object.keys(whole).sort()]));`;
  const [single, whole] = JSON.parse(
    output(fromTarball, process.execPath, "--input-type=module", "--eval", script),
  );
  expect(single).toEqual(whole);
});

/** Serves a folder to an empty page, by the names of `pin_all_from`. `dist/importmap` has fingerprinted URLs only. */
async function pageFor(name, folder, serve) {
  const digest = (file) => createHash("sha1").update(folder.read(file)).digest("hex").slice(0, 8);
  const urlOf = (file) =>
    `/${name.startsWith("importmap") ? file.replace(/\.js$/, `-${digest(file)}.js`) : file}`;
  const imports = Object.fromEntries(folder.modules.map((file) => [pinOf(file), urlOf(file)]));
  const { url } = await serve({
    ...Object.fromEntries(folder.modules.map((file) => [urlOf(file), Buffer.from(folder.read(file))])),
    "/": `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>${disclosure}`,
  });
  return url;
}

const disclosure = "<sk-disclosure><button>More</button><p hidden>Text</p></sk-disclosure>";

for (const name of ["browser", "browser-dev", "importmap", "importmap-dev"]) {
  test.describe(`dist/${name}`, () => {
    test("has the modules of dist/browser, and the style sheet", ({ fromTarball }) => {
      const { entries, read } = open(fromTarball, name);
      const core = name.startsWith("importmap") ? "index.js" : "skerry.js";
      const expected = open(fromTarball, "browser").entries.map((file) =>
        file === "skerry.js" ? core : file,
      );
      expect(entries.sort()).toEqual(expected.sort());
      expect(read("elements.css")).toContain("sk-dialog");
      expect(read("elements.css")).not.toContain("@import");
    });

    test("names in each entry every file below it", ({ fromTarball }) => {
      const folder = open(fromTarball, name);
      const deepest = folder.entries.map((entry) => Math.max(...roundsBelow(entry, folder).values()));
      expect(Math.max(...deepest)).toBe(1);
    });

    test("defines one tag with each element's file", async ({ fromTarball, page, serve, errors }) => {
      const folder = open(fromTarball, name);
      const url = await pageFor(name, folder, serve);
      const files = singles("elements", folder);
      const tags = files.map((file) => `sk-${posix.basename(file, ".js")}`);
      expect(tags).toContain("sk-tabs");
      for (const [index, file] of files.entries()) {
        await page.goto(url);
        await page.evaluate(`import("${pinOf(file)}")`);
        expect(await page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), tags)).toEqual([
          tags[index],
        ]);
      }
      expect(errors).toEqual([]);
    });

    test("runs single files beside the whole ones, as one copy", async ({
      fromTarball,
      page,
      serve,
      errors,
    }) => {
      page.on("console", (message) => errors.push(message.text()));
      await page.goto(await pageFor(name, open(fromTarball, name), serve));
      const same = await page.evaluate(async () => {
        const names = ["attachments/dialog", "attachments", "elements/disclosure", "elements"];
        const [single, whole] = await Promise.all(names.map((name) => import(`skerry/${name}`)));
        return single.attachDialog === whole.attachDialog && Object.keys(single);
      });
      expect(same).toEqual(["attachDialog"]);
      await page.getByRole("button").click();
      await expect(page.getByText("Text")).toBeVisible();
      expect(errors).toEqual([]);
    });
  });
}

for (const name of ["browser", "browser-dev"]) {
  test(`Django's hashes of dist/${name} settle within its five passes, in whatever order it meets the files`, ({
    fromTarball,
  }) => {
    // A pass takes deeper folders first, so a new hash costs a pass unless it comes from one. The last must change nothing.
    const { modules, importsOf } = open(fromTarball, name);
    const depth = (file) => file.split("/").length;
    const passes = (file) =>
      Math.max(0, ...importsOf(file).map((next) => passes(next) + (depth(next) > depth(file) ? 0 : 1)));
    expect(modules.filter((file) => passes(file) + 1 > 5)).toEqual([]);
  });

  test(`the classic script of dist/${name} has the elements`, async ({
    fromTarball,
    page,
    serve,
    errors,
  }) => {
    const { url } = await serve({
      ...folderRoutes(open(fromTarball, name).path),
      "/": `<!doctype html><script src="/skerry.global.js"></script>${disclosure}`,
    });
    await page.goto(url);
    await page.getByRole("button").click();
    await expect(page.getByText("Text")).toBeVisible();
    expect(errors).toEqual([]);
  });
}
