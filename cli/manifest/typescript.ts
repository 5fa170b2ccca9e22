// Turns TypeScript and JSX into JavaScript, with whatever compiler the project has.
import nodeModule, { createRequire } from "node:module";
import { basename } from "node:path";
import { summaryOf } from "../errors.ts";

export const esbuildHint = "Install esbuild: npm install --save-dev esbuild";

/** TypeScript's API, as far as it is used. Version 7 has none. */
interface TypeScript {
  transpileModule?(source: string, options: object): { outputText: string };
}

type Strip = (source: string, options?: { mode: "transform" }) => string;

let usedNode = false;

/** Whether Node's own compiler has been used, for want of a better one. */
export const isCompiledByNode = (): boolean => usedNode;

function packageFor<Exports>(file: string, name: string): Exports | undefined {
  try {
    return createRequire(file)(name);
  } catch {
    return undefined;
  }
}

function byNode(file: string, source: string): string {
  const strip = (nodeModule as { stripTypeScriptTypes?: Strip }).stripTypeScriptTypes;
  if (file.endsWith("x"))
    throw new Error(`${basename(file)} has JSX, which Node cannot compile. ${esbuildHint}`);
  if (!strip) throw new Error(`TypeScript needs Node 22.18 or later, or a compiler. ${esbuildHint}`);
  usedNode = true;
  // Node would tell the person that the function is experimental, which is not theirs to mend.
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    try {
      return strip(source, { mode: "transform" });
    } catch {
      // Node 26 only strips types, and refuses what needs more, such as an enum.
      return strip(source);
    }
  } catch (error) {
    const isValid = (error as NodeJS.ErrnoException).code === "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX";
    throw new Error(`${basename(file)}: ${summaryOf(error)}${isValid ? `. ${esbuildHint}` : ""}`);
  } finally {
    process.emitWarning = emitWarning;
  }
}

/** JavaScript for a `.ts`, `.mts`, `.tsx` or `.jsx` file. Its JSX is never run, since no setup is. */
export function compile(file: string, source: string): string {
  const esbuild = packageFor<typeof import("esbuild")>(file, "esbuild");
  if (esbuild) {
    try {
      return esbuild.transformSync(source, { loader: file.endsWith("x") ? "tsx" : "ts", target: "es2022" })
        .code;
    } catch (error) {
      const [first] = (error as import("esbuild").TransformFailure).errors ?? [];
      throw first ? new Error(`${basename(file)}:${first.location?.line}: ${first.text}`) : error;
    }
  }
  const compilerOptions = { module: "esnext", target: "es2022", jsx: "react" };
  const fileName = file.replace(/\.mts$/, ".ts");
  const compiled = packageFor<TypeScript>(file, "typescript")?.transpileModule?.(source, {
    fileName,
    compilerOptions,
  });
  return compiled?.outputText ?? byNode(file, source);
}
