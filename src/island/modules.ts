import { importMapKeys, importUrl } from "../loader/import-url.ts";
import { configuredInTime } from "../loader/page.ts";
import { load } from "../loader/retry.ts";
import type { Scope } from "../loader/scope.ts";
import { state } from "../loader/state.ts";

/** A classic script has no `import.meta`, and is the current script only while it first runs. */
const ownUrl = import.meta.url || (globalThis.document?.currentScript as HTMLScriptElement | null)?.src;

/** What the page's import map makes of a specifier. Without `import.meta` that is left to `import()`. */
function mapped(specifier: string): string | undefined {
  try {
    return import.meta.resolve(specifier);
  } catch {
    const covers = (key: string) => (key.endsWith("/") ? specifier.startsWith(key) : specifier === key);
    return importMapKeys("imports").some(covers) ? specifier : undefined;
  }
}

/** Resolves a specifier from markup, which may not be the site's own, and throws if it is not allowed. */
async function resolve(specifier: string, scope: Scope): Promise<string> {
  // Only what the browser cannot read as a URL is a name: it ignores line breaks and takes "\" for "/".
  const named = /^[\w@#~$][^:]*$/.test(specifier) && mapped(specifier);
  const { href, origin, protocol } = new URL(named || specifier, document.baseURI);
  if (/^(data|blob):/.test(protocol)) {
    throw new Error(`${protocol} URLs are never imported; serve the module as a file`);
  }
  if (named) return named;
  const isAllowed = () =>
    [location.origin, window.origin].includes(origin) ||
    ownUrl?.startsWith(`${origin}/`) ||
    state.origins.has(origin);
  if (!isAllowed()) await configuredInTime(scope, isAllowed);
  if (!isAllowed()) throw new Error(`origin not allowed; add it with configure({ origins: ["${origin}"] })`);
  return mapped(href) ?? href;
}

/** Imports the module that an attribute names, with retries. */
export async function importModule(specifier: string, scope: Scope): Promise<Record<string, unknown>> {
  const url = await resolve(specifier.trim(), scope);
  if (scope.ended) return {};
  return (await load(url, (serial) => importUrl(url, serial), scope)) as Record<string, unknown>;
}
