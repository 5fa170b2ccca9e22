import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";

/** Routes for `serve` that send a folder's files untouched, and to any origin, as a static host or CDN does. */
export function folderRoutes(folder, base = "/") {
  const files = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(
    files.map((name) => [
      base + name.replaceAll(sep, "/"),
      (_request, response) => {
        response.setHeader("access-control-allow-origin", "*");
        return readFileSync(join(folder, name));
      },
    ]),
  );
}
