import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildBrowser } from "../../../scripts/build-browser.js";
import { folderRoutes } from "../../support/folder.js";

/** Builds `dist/browser` afresh, and gives its `routes` under /skerry/ and a way to `remove` it. */
export async function buildSkerry() {
  const folder = mkdtempSync(join(tmpdir(), "skerry-spoken-build-"));
  await buildBrowser(folder);
  return {
    routes: folderRoutes(folder, "/skerry/"),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}

/** A page that loads the tags as the README says. The markup stands between a heading and a link. */
export const pageOf = (markup) => `<!doctype html>
<html lang="en">
<title>Walk</title>
<link rel="stylesheet" href="/skerry/elements.css">
<script type="module" src="/skerry/elements.js"></script>
<h1>Start</h1>
${markup}
<p><a href="#end">Finish</a></p>`;
