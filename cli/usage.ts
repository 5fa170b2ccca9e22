import { type ParseArgsConfig, parseArgs } from "node:util";
import { nearest } from "../src/development/spelling.ts";
import { Obstacle, summaryOf } from "./errors.ts";

export const defaults = { maxPages: 500, timeout: 30 };

/** In megabytes of HTML. */
export const largestPage = 10;

export const usage = `Usage: skerry check <url | file | folder>... [options]
       skerry manifest <module>... [--out <folder>]

check opens pages in Chrome and finds the mistakes in their markup.
It exits with 0 for none, 1 for findings, and 2 when it could not check a page.
A page can have up to ${largestPage} MB of HTML.
  --crawl                  Also check the pages that they link to, on the same origin
  --max-pages <number>     Stop following links at this many pages (${defaults.maxPages})
  --header "Name: value"   Send a header, such as a cookie, to the URLs' origin only
  --skip <pattern>         Leave out the addresses that match, such as "/admin/*" or "*delete=*"
  --within <page>          Check fragments, such as htmx or Turbo loads, as content of this page
  --allow-tag <pattern>    Accept a tag that is never defined, such as "ui-*"
  --root <folder>          The folder that "/" stands for in files
  --timeout <seconds>      Give up on a page after this long (${defaults.timeout})
  --json                   Print the result as JSON

manifest writes custom-elements.json and vscode.html-custom-data.json for the tags that the modules define.
  --out <folder>           Where to write them (the current folder)`;

/** The sentence that offers a spelling, to follow a message. It is empty if there is none. */
export const didYouMean = (spelling?: string): string => (spelling ? `. Did you mean "${spelling}"?` : "");

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

/** Reads a command's arguments, and refuses an option that it does not have. */
export function readArguments<const Known extends Options>(args: string[], options: Known): Parsed<Known> {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option" || Object.hasOwn(options, token.name)) continue;
    const meant = nearest(token.name, Object.keys(options));
    throw new Obstacle(`unknown option ${token.rawName}${didYouMean(meant && `--${meant}`)}`);
  }
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new Obstacle(summaryOf(error));
  }
}
