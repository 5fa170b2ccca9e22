import { closeSync, openSync, readdirSync, readSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { Obstacle } from "../errors.ts";
import { bare, isSkipped } from "./addresses.ts";
import { decode } from "./encoding.ts";
import type { CheckOptions } from "./options.ts";
import { addressOf, fileAt, isHtml, kindOf, serveFolder } from "./static-site.ts";
import { needsServedPages, templateSign } from "./templates.ts";

/** A page to check. */
export interface Target {
  url: string;
  /** The folder that its origin serves, for a page that is a file. */
  root?: string;
  /** Whether it was asked for by its URL, in which case no other page can stand in for it. */
  named?: boolean;
  linkedFrom?: string;
  /** Why it cannot be checked, if that is known without opening it. */
  obstacle?: string;
}

const isWithin = (folder: string, path: string): boolean =>
  relative(folder, path).split(sep)[0] !== ".." && !isAbsolute(relative(folder, path));

const shortPath = (file: string): string => (isWithin(".", file) ? relative(".", file) : file);

/** How a page is named in the output: by its file if it has one, or else by its URL. */
export function nameOf({ url, root }: Target): { page: string; file?: string } {
  const file = root && fileAt(root, url);
  if (file) return { page: shortPath(file), file };
  return { page: root ? new URL(url).pathname : url };
}

/** The URL that an argument gives, if it is one. `localhost:8000/cart` needs no scheme. */
export function urlOf(argument: string): URL | undefined {
  const isBare = /^(localhost(\/|$)|[\w.-]+:\d+(\/|$))/.test(argument) && !kindOf(argument);
  const text = isBare ? `http://${argument}` : argument;
  return /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
}

const pagesIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? pagesIn(path) : isHtml(path) ? [path] : [];
    });

const foldersUpFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [] : [folder, ...foldersUpFrom(dirname(folder))];

/** Enough of a file to see what it is. */
const START_BYTES = 256 * 1024;

/** The start of a file's text. One that cannot be read is reported when it is opened as a page. */
function startOf(file: string): string {
  try {
    const descriptor = openSync(file, "r");
    const bytes = Buffer.allocUnsafe(START_BYTES);
    const length = readSync(descriptor, bytes);
    closeSync(descriptor);
    return decode(bytes.subarray(0, length));
  } catch {
    return "";
  }
}

/** The top of the site that a page is part of: the nearest folder from which most of its scripts are found. */
function guessRoot(folder: string, page: string): string {
  const paths = startOf(page).match(/(?<=["'=])\.{0,2}\/(?!\/)[^"'\s>]+\.m?js\b/g) ?? [];
  const countFound = (root: string) =>
    paths.filter((path) => {
      const file = join(path.startsWith("/") ? root : dirname(page), path);
      return isWithin(root, file) && kindOf(file);
    }).length;
  return foldersUpFrom(folder).reduce(
    (best, root) => (countFound(root) > countFound(best) ? root : best),
    folder,
  );
}

/** Refuses the templates among a folder's pages, or the whole folder if it is mostly those. */
function withoutTemplates(pages: Target[]): Target[] {
  const signs = pages.map((page) => templateSign(startOf(nameOf(page).file ?? "")));
  const count = signs.filter(Boolean).length;
  if (count > 1 && count >= pages.length / 2) {
    const index = signs.findIndex(Boolean);
    const sample = `${nameOf(pages[index]!).page} has "${signs[index]}"`;
    throw new Obstacle(
      `${count} of its ${pages.length} .html files are unrendered templates (${sample}). ${needsServedPages}`,
    );
  }
  return pages.map((page, index) => ({
    ...page,
    obstacle: signs[index] && `it is an unrendered template (it has "${signs[index]}"). ${needsServedPages}`,
  }));
}

/** Turns an argument into its pages. `--skip` is not for the one that `--within` names. */
export type TargetReader = (argument: string, how?: { isNamed: boolean }) => Promise<Target[]>;

/** Each folder gets one server. */
export function createTargetReader({ root: givenRoot, skipped }: CheckOptions): TargetReader {
  if (givenRoot && kindOf(givenRoot) !== "folder")
    throw new Obstacle(`--root "${givenRoot}": no such folder`);
  const origins = new Map<string, string>();

  return async (argument, how) => {
    const url = urlOf(argument);
    if (url) return [{ url: bare(url), named: true }];

    const path = argument.startsWith("file://") ? fileURLToPath(argument) : resolve(argument);
    const kind = kindOf(path);
    if (!kind) throw new Obstacle("no such file or folder, and not a valid http: or https: URL");
    if (kind === "file" && !isHtml(path)) {
      throw new Obstacle(`expected an .html file. ${needsServedPages}`);
    }
    const files = kind === "file" ? [path] : pagesIn(path);
    if (!files[0]) throw new Obstacle(`the folder has no .html files. ${needsServedPages}`);

    const root = givenRoot ? resolve(givenRoot) : guessRoot(kind === "file" ? dirname(path) : path, files[0]);
    if (!isWithin(root, path)) throw new Obstacle(`it is outside --root "${givenRoot}"`);
    if (!origins.has(root)) origins.set(root, await serveFolder(root));
    const pages = files.map((file) => ({ url: origins.get(root) + addressOf(root, file), root }));
    return withoutTemplates(pages.filter(({ url }) => how?.isNamed || !isSkipped(skipped, url)));
  };
}
