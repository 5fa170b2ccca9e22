import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { exampleLink, exampleNames, listedPages, readExample } from "../../docs-site/lib/sources.js";
import { root } from "../../scripts/run.js";
import { startCommand } from "../support/page.js";
import { expect, test } from "./support.js";

const node = (args, options) =>
  spawnSync(process.execPath, args, { cwd: root, encoding: "utf8", ...options });

test("the site's own components type-check", () => {
  expect(node(["node_modules/typescript/bin/tsc", "-p", "docs-site"])).toMatchObject({
    status: 0,
    stdout: "",
  });
});

test("npm start serves the manual, the shop and the library", async ({ request }) => {
  const { url, stop } = await startCommand("npm", ["start"]);
  try {
    for (const path of [
      "",
      "props/",
      "examples/shop/",
      "skerry/skerry.js",
      "vendor/valibot.js",
      "llms.txt",
    ]) {
      expect((await request.get(url + path)).status(), path).toBe(200);
    }
    expect((await request.get(`${url}props`)).url()).toBe(`${url}props/`);
    for (const path of ["missing/", "%E0%A4%A", "..%2f..%2fpackage.json"]) {
      expect((await request.get(url + path)).status(), path).toBe(404);
    }
  } finally {
    stop();
  }
});

test("npm start says what is wrong with a bad or taken port", ({ site }) => {
  const start = (PORT) => node(["scripts/start.js"], { env: { ...process.env, PORT } });
  expect(start("eighty")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('PORT="eighty": expected a number'),
  });
  expect(start(new URL(site.url).port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("already in use"),
  });
});

test("the llms check fails once a page or an example changes, until the files are written again", ({
  folder,
}) => {
  for (const path of ["package.json", "scripts", "docs-site"]) {
    cpSync(join(root, path), join(folder, path), {
      recursive: true,
      filter: (file) => !/(node_modules|_site)$/.test(file),
    });
  }
  const llms = (...args) => node(["scripts/llms.js", ...args], { cwd: folder }).status;
  for (const file of ["pages/props.md", "examples/counter.html"]) {
    appendFileSync(join(folder, "docs-site", file), "\nOne more line.\n");
    expect([llms("--check"), llms(), llms("--check")]).toEqual([1, 0, 0]);
  }
});

test("llms.txt has the llmstxt.org form, and llms-full.txt holds every page and example", ({ site }) => {
  const [index, full] = ["llms.txt", "llms-full.txt"].map((name) =>
    readFileSync(join(site.folder, name), "utf8"),
  );
  expect(index).toMatch(/^# Skerry\n\n> .+\n\n[^#].+\n(\n## .+\n\n(- \[.+\]\(\S+\): .+\n)+)+$/);
  for (const { name, title } of listedPages()) {
    expect(index).toContain(`/${name}.md)`);
    expect(full.includes(`\n# ${title}\n`), title).toBe(true);
  }
  expect(exampleNames().filter((name) => !full.includes(readExample(name).source.trim()))).toEqual([]);
  expect(exampleLink.test(full)).toBe(false);
});
