import { isUtf8 } from "node:buffer";
import { once } from "node:events";
import { createReadStream, openSync, readFileSync, statSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative, sep } from "node:path";
import { pipeline } from "node:stream";
import { pathOf } from "./addresses.ts";

/** The types that a browser insists on. It sniffs the others. */
const types: Record<string, string> = {
  ".html": "text/html",
  ".htm": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

const typeOf = (file: string): string => types[extname(file).toLowerCase()] ?? "application/octet-stream";

export const isHtml = (file: string): boolean => typeOf(file) === "text/html";

/** HTML says its own encoding. A script or a style sheet that is not UTF-8 has that of its page. */
function contentTypeOf(file: string): string {
  const type = typeOf(file);
  return /^text\/(css|javascript)$/.test(type) && isUtf8(readFileSync(file))
    ? `${type}; charset=utf-8`
    : type;
}

export function kindOf(path: string): "file" | "folder" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

/** The file that a static host would send for a URL. Hidden files, and all outside the root, are not sent. */
export function fileAt(root: string, url: string): string | undefined {
  const path = pathOf(url);
  if (/[/\\]\.(?!vite\/|pnpm\/)/.test(path)) return;
  const file = join(root, path);
  const choices = path.endsWith("/") ? [join(file, "index.html")] : [file, `${file}.html`];
  return choices.find((choice) => kindOf(choice) === "file");
}

/** The path at which a file is served. */
export const addressOf = (root: string, file: string): string =>
  `/${relative(root, file).split(sep).map(encodeURIComponent).join("/")}`.replace(/\/index\.html$/, "/");

function send(file: string, response: ServerResponse): void {
  try {
    response.setHeader("content-type", contentTypeOf(file)).setHeader("content-length", statSync(file).size);
    pipeline(createReadStream("", { fd: openSync(file, "r") }), response, () => {});
  } catch {
    response.writeHead(500, { "content-length": 0 }).end();
  }
}

/** Serves a folder on loopback until the process ends, and gives its origin. */
export async function serveFolder(root: string): Promise<string> {
  const server = createServer((request, response) => {
    const { pathname, search } = new URL(`http://127.0.0.1${request.url?.replace(/^\/*/, "/")}`);
    const file = fileAt(root, pathname);
    if (file) send(file, response);
    else if (fileAt(root, `${pathname}/`))
      response.writeHead(301, { location: `${pathname}/${search}` }).end();
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
