// Node's module hooks, for source that was written with a bundler or an import map in mind. They serve both
// `register`, whose `next` gives a promise, and `registerHooks`, whose `next` gives the result.
import { readFileSync } from "node:fs";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { compile } from "./typescript.ts";

/** What a bundler turns into a URL or a style sheet. */
const asset =
  /\.(css|s[ac]ss|less|svg|png|jpe?g|gif|webp|avif|woff2?|html)(\?|$)|\?(url|raw|inline|worker)\b/;

const endings = [".ts", ".js", ".tsx", ".jsx", "/index.ts", "/index.js"];

/** What Vite, and the bundlers that follow it, give a production build. */
const env = { MODE: "production", PROD: true, DEV: false, SSR: false, BASE_URL: "/" };

/** `registerHooks` sees `require()` too, which is the business of packages. */
const isRequire = ({ conditions }: { conditions?: Iterable<string> }): boolean =>
  new Set(conditions).has("require");

/** The result of the first attempt that works, or else the error of the first. */
function firstOf<Result>([attempt, ...others]: (() => Result)[], errors: unknown[] = []): Result {
  if (!attempt) throw errors[0];
  const tryOthers = (error: unknown) => firstOf(others, [...errors, error]);
  try {
    const result = attempt();
    return result instanceof Promise ? (result.catch(tryOthers) as Result) : result;
  } catch (error) {
    return tryOthers(error);
  }
}

export const resolve: ResolveHook = (specifier, context, next) => {
  if (isRequire(context)) return next(specifier, context);
  if (asset.test(specifier)) {
    return { url: 'data:text/javascript,export default ""', importAttributes: {}, shortCircuit: true };
  }
  const choices: Parameters<typeof next>[] = specifier.startsWith(".")
    ? endings.map((end) => [specifier.replace(/\.js$/, "") + end, { ...context }])
    : // A project with an import map has no `node_modules`, but the command has Skerry and nanostores.
      [[specifier, { ...context, parentURL: import.meta.url }]];
  choices.unshift([specifier, { ...context }]);
  return firstOf(choices.map((choice) => () => next(...choice)));
};

/** On the first line, so that the others keep their numbers. */
const withEnv = (source: string): string =>
  source.includes("import.meta")
    ? source.replace(/^(#!.*)?/, `import.meta.env ??= ${JSON.stringify(env)};`)
    : source;

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith("file:") || isRequire(context)) return next(url, context);
  const file = fileURLToPath(url);
  const isPackage = url.includes("/node_modules/");
  if (file.endsWith(".json") && !isPackage)
    return next(url, { ...context, importAttributes: { type: "json" } });
  if (!/\.(m?[jt]s|[jt]sx)$/.test(file)) return next(url, context);

  const text = readFileSync(file, "utf8").replace(/^\ufeff/, "");
  const isPlain = /\.m?js$/.test(file);
  // A package in CommonJS may only mention it.
  const readsEnv = text.includes("import.meta.env") && /(^|[;}])export[\s{*]/m.test(text);
  if (isPackage && isPlain && !readsEnv) return next(url, context);
  // To a browser it is a module, whatever the nearest package.json says.
  return { format: "module", source: withEnv(isPlain ? text : compile(file, text)), shortCircuit: true };
};
