#!/usr/bin/env node
import { createRequire } from "node:module";
import { inspect } from "node:util";
import { nearest } from "../src/development/spelling.ts";
import { check } from "./check/index.ts";
import { Obstacle } from "./errors.ts";
import { manifest } from "./manifest/index.ts";
import { argumentWithoutSecrets, withoutCommands, withoutSecrets } from "./output.ts";
import { didYouMean, usage } from "./usage.ts";

/** Each takes its arguments and gives the exit code. */
const commands = new Map([
  ["check", check],
  ["manifest", manifest],
]);

async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  if (name === "--version") console.log(createRequire(import.meta.url)("../../package.json").version);
  else if (name === "help" || args.includes("--help") || args.includes("-h")) console.log(usage);
  else {
    const command = commands.get(name ?? "");
    if (command) return command(rest);
    const problem = name ? `unknown command "${argumentWithoutSecrets(name)}"` : "expected a command";
    throw new Obstacle(`${problem}${didYouMean(name && nearest(name, commands.keys()))}\n\n${usage}`);
  }
  return 0;
}

// Node's own code for a crash is 1, which here means that the pages were checked.
function crash(error: unknown): never {
  console.error(
    "skerry:",
    withoutCommands(withoutSecrets(error instanceof Obstacle ? error.message : inspect(error))),
  );
  process.exit(2);
}
process.on("uncaughtException", crash);
// A reader such as `head` has had enough.
process.stdout.on("error", () => process.exit(2));

const code = await main(process.argv.slice(2)).catch(crash);
// A module that `manifest` has loaded may have left a timer running, and a pipe may still be draining.
process.stdout.write("", () => process.exit(code));
