// Reads the pages and examples. It needs no package, so `npm run llms` works on a fresh clone.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { contents } from "../contents.js";

/** The `docs-site` folder. */
export const site = fileURLToPath(new URL("..", import.meta.url));

/** A file of `docs-site`, with the same line ends on every system. */
export const read = (path) => readFileSync(join(site, path), "utf8").replaceAll("\r\n", "\n");

const namesIn = (folder, extension) =>
  readdirSync(join(site, folder))
    .filter((file) => file.endsWith(extension))
    .map((file) => file.slice(0, -extension.length))
    .sort();

export const pageNames = () => namesIn("pages", ".md");
export const exampleNames = () => namesIn("examples", ".html");

/** A page's Markdown, with its title and its first paragraph. */
export function readPage(name) {
  const source = read(`pages/${name}.md`);
  const [, title, lead] = source.match(/^# (.+)\n+((?:.+\n?)+)/) ?? [];
  if (!title) throw new Error(`pages/${name}.md: expected "# Title" and a paragraph at the top`);
  return { name, source, title, lead: lead.trim().replace(/\s+/g, " ") };
}

/** The pages of the table of contents, in order, each with its `section` and `label`. */
export function listedPages() {
  const written = pageNames();
  return Object.entries(contents).flatMap(([section, labels]) =>
    Object.entries(labels)
      .filter(([name]) => written.includes(name))
      .map(([name, label]) => ({ ...readPage(name), section, label })),
  );
}

/** `[section, pages]` pairs. */
export const bySection = (pages) =>
  Object.keys(contents).map((name) => [name, pages.filter(({ section }) => section === name)]);

/** A paragraph that stands for a live example. It captures the kind, the title and the example's name. */
export const exampleLink = /^\[(Example|Playground): (.+)\]\(\.\.\/examples\/([\w-]+)\.html\)$/m;

function dedent(text) {
  const indent = Math.min(...(text.match(/^ *(?=\S)/gm) ?? [""]).map(({ length }) => length));
  return text.replace(new RegExp(`^ {${indent}}`, "gm"), "").trim();
}

/** An example's file, whole and in parts, and the modules that it fetches. */
export function readExample(name) {
  const source = read(`examples/${name}.html`);
  let html = source;
  const take = (pattern) => {
    const parts = [...html.matchAll(pattern)].map(([, text]) => dedent(text));
    html = html.replace(pattern, "");
    return parts.join("\n\n");
  };
  const css = take(/^<style>([\s\S]*?)<\/style>\n*/gm);
  const js = take(/^<script type="module">([\s\S]*?)<\/script>\n*/gm);
  const folder = join(site, "examples", name);
  const files = (existsSync(folder) ? readdirSync(folder).sort() : []).map((file) => ({
    file,
    code: read(`examples/${name}/${file}`).trim(),
  }));
  return { name, source, html: html.trim(), css, js, files };
}

/** Inline Markdown as plain text. */
export const plain = (markdown) =>
  markdown.replace(/`([^`]*)`|\[([^\]]*)\]\([^)]*\)|\*\*/g, (_, code, link = "") => code ?? plain(link));
