import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { findExecutable } from "../../support/executable.js";

/** Orca runs once for each user, whatever the display. Another run of this suite is over within this time. */
const turnTimeout = 6 * 60_000;

async function waitForTurn() {
  const taken = () => spawnSync("pgrep", ["-u", String(process.getuid()), "-x", "orca"]).status === 0;
  if (taken()) console.warn("Waiting for another Orca to end: a user can run only one.");
  const deadline = Date.now() + turnTimeout;
  while (taken()) {
    if (Date.now() > deadline) throw new Error("Another Orca is running. Run this suite as another user.");
    await delay(500);
  }
}

/**
 * Starts Orca on a desktop. `reports` grows by what orca-customizations.py sends, and `until(check, timeout)`
 * resolves to whether `check` came to hold in time.
 */
export async function startOrca(desktop) {
  const executable = findExecutable("ORCA_PATH", ["orca"]);
  const folder = join(desktop.env.HOME, ".local/share/orca");
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(import.meta.dirname, "orca-customizations.py"), join(folder, "orca-customizations.py"));

  await waitForTurn();
  const log = process.env.ORCA_LOG ? ["--debug-file", process.env.ORCA_LOG] : [];
  const child = desktop.start(executable, log, ["pipe", "pipe", "pipe", "pipe"]);
  const reports = [];
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      printed += chunk;
    });
  }
  createInterface(child.stdio[3]).on("line", (line) => reports.push(JSON.parse(line)));

  async function until(check, timeout) {
    const deadline = Date.now() + timeout;
    while (!check()) {
      const end = child.exitCode ?? child.signalCode;
      if (end !== null) throw new Error(`Orca ended with ${end}:\n${printed}`);
      if (Date.now() > deadline) return false;
      await delay(10);
    }
    return true;
  }

  if (!(await until(() => reports.some((report) => report.ready), 90_000)))
    throw new Error(`Orca did not start:\n${printed}`);
  return { reports, until };
}
