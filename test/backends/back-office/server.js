// Starts examples/back-office as its README says, with a database of its own.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pythonWith } from "../../../scripts/python.js";
import { startCommand } from "../../support/page.js";

const select = `import json, sqlite3, sys
print(json.dumps(sqlite3.connect(sys.argv[1]).execute(sys.argv[2]).fetchall()))`;

/**
 * Gives the server's `url`, which ends in a slash, and the `folder` with its uploads. `query(sql)` gives rows of
 * the database as arrays. `stop()` ends the server and deletes its data.
 */
export async function startBackOffice({ development = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "skerry-back-office-"));
  const args = ["scripts/example.js", "back-office", ...(development ? ["--development"] : [])];
  const server = await startCommand(process.execPath, args, {
    stdio: ["ignore", "pipe", "pipe"],
    env: { DATA: folder },
  });
  const python = pythonWith("sqlite3");
  return {
    url: server.url,
    folder,
    query: (sql) => JSON.parse(execFileSync(python, ["-c", select, join(folder, "office.sqlite3"), sql])),
    stop() {
      server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
