import { existsSync, readFileSync } from "node:fs";
import nodeModule, { createRequire } from "node:module";
import { relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { Obstacle, summaryOf, within } from "../errors.ts";
import { installGlobals } from "./globals.ts";
import * as hooks from "./hooks.ts";
import { esbuildHint, isCompiledByNode } from "./typescript.ts";

export interface Definition {
  tag: string;
  type: CustomElementConstructor;
  /** The module to import for it, from the current folder. */
  module: string;
  /** The text of the files whose code led to the definition, the innermost first. */
  sources: string[];
}

const LOAD_SECONDS = 20;

function callingSources(): string[] {
  const urls = new Set(new Error().stack?.match(/file:\S+?(?=:\d+:\d+\)?$)/gm));
  urls.delete(import.meta.url);
  return [...urls].map((url) => readFileSync(new URL(url), "utf8"));
}

/** The file of a module that is given by its path, or by a name such as `skerry/elements`. */
function fileOf(module: string): string {
  if (existsSync(module)) return resolve(module);
  try {
    return createRequire(resolve("package.json")).resolve(module);
  } catch {
    throw new Obstacle(`${module}: no such file or package`);
  }
}

/** Node 26 warns of `register`, and Node 20 has nothing else. */
function installHooks(): void {
  const { registerHooks } = nodeModule as { registerHooks?: (given: typeof hooks) => void };
  if (registerHooks) registerHooks(hooks);
  else nodeModule.register("./hooks.js", import.meta.url);
}

function hintFor(error: unknown): string {
  if (summaryOf(error).includes(esbuildHint)) return "";
  // Node leaves decorators in, and the imports of types that lack `type`.
  return isCompiledByNode() && error instanceof SyntaxError
    ? `\nNode compiles only a part of TypeScript. ${esbuildHint}`
    : "\nIf it needs a bundler, name the modules that call define(), or their built files.";
}

/** Runs the modules, and gives the tags that they define. */
export async function loadDefinitions(modules: string[]): Promise<Definition[]> {
  const definitions: Definition[] = [];
  let module = "";
  installHooks();
  installGlobals((tag, type) => definitions.push({ tag, type, module, sources: callingSources() }));
  // Work that a module starts beside its definitions is bound to fail here, and does not matter.
  process.on("unhandledRejection", () => {});

  for (const given of modules) {
    const file = fileOf(given);
    module = relative(".", file).replaceAll(sep, "/");
    try {
      await within(LOAD_SECONDS, import(pathToFileURL(file).href), () => `not done after ${LOAD_SECONDS} s`);
    } catch (error) {
      throw new Obstacle(`${given} could not be loaded in Node: ${summaryOf(error)}${hintFor(error)}`);
    }
  }
  return definitions;
}
