import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { contents } from "../../docs-site/contents.js";
import { linksIn, sectionsOf } from "../../docs-site/lib/markdown.js";
import { exampleNames, pageNames, readPage } from "../../docs-site/lib/sources.js";
import { root } from "../../scripts/run.js";
import { documents, examplesIn, expect, test } from "./support.js";

function leadsSomewhere(file, link) {
  const [path, id] = decodeURI(link).split("#");
  const target = join(root, path ? posix.join(posix.dirname(file), path) : file);
  if (!existsSync(target)) return false;
  if (!id || !target.endsWith(".md")) return true;
  return sectionsOf({ name: "index", source: readFileSync(target, "utf8") }).some(
    (section) => section.id === id,
  );
}

test("every link in the Markdown leads to a file and a heading, as on a git host @page", () => {
  const broken = documents.flatMap(({ file, source }) =>
    linksIn(source)
      .filter((link) => !/^https?:/.test(link) && !leadsSomewhere(file, link))
      .map((link) => `${file}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("every link in the built site leads to a file and an id, below the base path", async ({
  site,
  request,
}) => {
  const bodies = new Map();
  const load = async (url) => {
    if (!bodies.has(url)) {
      const response = await request.get(url, { maxRedirects: 0 });
      bodies.set(url, response.ok() ? await response.text() : undefined);
    }
    return bodies.get(url);
  };
  const attributes = (body) =>
    [...body.matchAll(/<\w[^<>]*? (?:href|src|import)="([^"]*)"/g)].map((match) => match[1]);
  const sources = {
    "llms.txt": linksIn,
    "assets/search.json": (body) => JSON.parse(body).map(({ url }) => `../${url}`),
    ...Object.fromEntries(pageNames().map((name) => [name === "index" ? "" : `${name}/`, attributes])),
  };

  const broken = [];
  for (const [path, findLinks] of Object.entries(sources)) {
    for (const link of findLinks(await load(site.url + path)).filter((each) => !/^https?:/.test(each))) {
      const [url, id] = new URL(link, site.url + path).href.split("#");
      const body = url.startsWith(site.url) ? await load(url) : undefined;
      const hasId = !id || id.startsWith("example=") || body?.includes(` id="${decodeURIComponent(id)}"`);
      if (body === undefined || !hasId) broken.push(`${path}: ${link}`);
    }
  }
  expect(bodies.size).toBeGreaterThan(pageNames().length);
  expect(broken).toEqual([]);
});

test("the table of contents lists every page, and only pages", () => {
  expect(["index", ...Object.values(contents).flatMap(Object.keys)].sort()).toEqual(pageNames());
});

test("every example is on a page, and on the page of examples", () => {
  const shown = pageNames().flatMap((name) => examplesIn(readPage(name).source));
  expect([...new Set(shown)].sort()).toEqual(exampleNames());
  const { source } = readPage("examples");
  expect(exampleNames().filter((name) => !source.includes(`(../examples/${name}.html)`))).toEqual([]);
});
