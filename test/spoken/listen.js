// Prints what Orca says for each key, to try markup out before writing its walk:
// `node test/spoken/listen.js '<sk-menu>…</sk-menu>' Tab Enter ArrowDown Escape`. The markup may be a file or a URL.
import { existsSync, readFileSync } from "node:fs";
import { startServer } from "../support/server.js";
import { startReader, transcriptLine } from "./harness/reader.js";
import { buildSkerry, pageOf } from "./harness/site.js";

const [source, ...keys] = process.argv.slice(2);
if (!source) {
  console.error("Usage: node test/spoken/listen.js <markup, file or URL> [key…]");
  process.exit(2);
}

const skerry = await buildSkerry();
const server = await startServer({
  ...skerry.routes,
  "/": pageOf(existsSync(source) ? readFileSync(source, "utf8") : source),
});
let reader;
try {
  reader = await startReader();
  console.log(transcriptLine("(load)", await reader.open(/^https?:/.test(source) ? source : server.url)));
  for (const key of keys) console.log(transcriptLine(key, await reader.press(key)));
} finally {
  await reader?.stop();
  server.close();
  skerry.remove();
}
