import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The program that the environment variable `setting` names, or else the first of `commands` on the PATH. */
export function findExecutable(setting, commands) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = process.env[setting]
    ? [process.env[setting]]
    : commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const found = candidates.find(existsSync);
  if (found) return found;
  throw new Error(
    `${process.env[setting] ?? commands[0]} not found: run .ci/install-system, or set ${setting}`,
  );
}
