import { validateHeaderName, validateHeaderValue } from "node:http";
import { Obstacle } from "../errors.ts";
import { defaults, readArguments } from "../usage.ts";

export interface CheckOptions {
  targets: string[];
  crawl: boolean;
  maxPages: number;
  /** In seconds, for each page. */
  timeout: number;
  headers: [name: string, value: string][];
  skipped: RegExp;
  allowedTags: RegExp;
  root?: string;
  /** The page that the targets are fragments of. */
  within?: string;
}

function positive(option: string, text: string | undefined, fallback: number): number {
  const value = Number(text ?? fallback);
  if (value > 0 && value <= 1e6) return value;
  throw new Obstacle(`--${option} "${text}": expected a number above 0, up to a million`);
}

function header(text: string): [string, string] {
  const [, name = "", value = ""] = text.match(/^\s*([^:]*?)\s*:\s*(.*?)\s*$/s) ?? [];
  try {
    validateHeaderName(name);
    validateHeaderValue(name, value);
  } catch {
    // The text may be a secret, and a CI log is kept.
    throw new Obstacle('--header: expected "Name: value" on one line, such as "Cookie: sessionid=…"');
  }
  if (/^(host|connection|content-length|transfer-encoding|upgrade)$/i.test(name)) {
    throw new Obstacle(`--header: Chrome sets ${name} by itself`);
  }
  return [name.toLowerCase(), value];
}

/** One expression for patterns in which `*` stands for any text. With none, it matches nothing. */
function anyOf(patterns: string[] = []): RegExp {
  const sources = patterns.map((each) => each.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*"));
  return new RegExp(sources.length ? `^(${sources.join("|")})$` : "(?!)", "s");
}

/** A pattern for `--skip` may be a whole URL, a path with no slash in front, or a query alone. */
const fromRoot = (pattern: string): string =>
  pattern
    .replace(/^https?:\/\/[^/]*(?=\/)/i, "")
    .replace(/^\?/, "*?")
    .replace(/^(?![/*])/, "/");

export function readOptions(args: string[]): CheckOptions {
  const { values, positionals } = readArguments(args, {
    crawl: { type: "boolean" },
    "max-pages": { type: "string" },
    header: { type: "string", multiple: true },
    skip: { type: "string", multiple: true },
    "allow-tag": { type: "string", multiple: true },
    within: { type: "string" },
    root: { type: "string" },
    timeout: { type: "string" },
    json: { type: "boolean" },
  });
  if (!positionals.length) throw new Obstacle("check: expected a URL, a file or a folder");
  if (values.crawl && values.within !== undefined) {
    throw new Obstacle("--within is for fragments and --crawl for whole pages. Run the check once for each");
  }
  return {
    targets: positionals,
    crawl: values.crawl ?? false,
    maxPages: positive("max-pages", values["max-pages"], defaults.maxPages),
    timeout: positive("timeout", values.timeout, defaults.timeout),
    headers: values.header?.map(header) ?? [],
    skipped: anyOf(values.skip?.map(fromRoot)),
    allowedTags: anyOf(values["allow-tag"]),
    root: values.root,
    within: values.within,
  };
}
