import { withoutSecrets } from "../output.ts";
import { type Kind, nameAttributes, type Observation } from "../probe/protocol.ts";
import { groupBy, withoutNumbers } from "./grouping.ts";
import type { Span, StartTag } from "./source.ts";

export interface Finding {
  page: string;
  /** The absolute path of a page that is a file. */
  file?: string;
  line?: number;
  column?: number;
  /** Where the element is, if a script added it. */
  selector?: string;
  kind: Kind;
  tag?: string;
  /** What is at fault, as the page spells it. */
  word: string;
  cause: string;
  suggestion?: string;
  count: number;
  /** The lines of all that `count` counts. */
  lines: number[];
}

export interface PageFacts {
  page: string;
  file?: string;
  url: string;
  tags: StartTag[];
}

const LONGEST_WORD = 80;

/** Up to this many kinds of bad value for one attribute are taken for mistakes of their own, more for a loop. */
const MOST_VARIANTS = 3;

/** Says why a script did not come. The browser names the module that was asked for, even if its import failed. */
function explainFetch(cause: string, failedScripts: Map<string, string>): string {
  const [, url] = cause.match(/could not fetch (https?:\S+$|one of its imports)/) ?? [];
  const [other] = failedScripts;
  if (!url || !other) return cause;
  const reason = failedScripts.get(url);
  return reason ? `${cause} (${reason})` : `${cause} (${other[0]}: ${other[1]})`;
}

/** The file that an observation is about, and the tag there. Marks count on from one file to the next. */
function originOf({ mark, line }: Observation, files: PageFacts[]): [PageFacts, StartTag?] {
  const page = files.at(-1)!;
  if (line) return [page, page.tags.findLast((each) => each.name === "script" && each.line <= line)];
  let index = mark ?? Infinity;
  for (const file of files) {
    if (index < file.tags.length) return [file, file.tags[index]];
    index -= file.tags.length;
  }
  return [files[0]!];
}

function locate(observation: Observation, files: PageFacts[], failedScripts: Map<string, string>): Finding {
  const { kind, tag, attribute, subject, selector, suggestion } = observation;
  const [{ page, file }, start] = originOf(observation, files);
  const { origin } = new URL(files.at(-1)!.url);
  const served = attribute && start?.attributes.get(attribute.name);
  // A script may have set the attribute since.
  const written = served?.value === attribute?.value ? served : undefined;
  const span: Span | undefined = written ?? start;
  const tagAsWritten = start && start.name === tag ? `${start.text}>` : tag ? `<${tag}>` : "";
  // Once it is cut short, a URL with a password may no longer look like one.
  const word = withoutSecrets(
    written?.text ?? (attribute ? `${attribute.name}="${attribute.value}"` : (subject ?? tagAsWritten)),
  );
  return {
    page,
    file,
    line: span?.line,
    column: span?.column,
    selector,
    kind,
    tag,
    word: word.length > LONGEST_WORD ? `${word.slice(0, LONGEST_WORD)}…` : word,
    cause: explainFetch(observation.cause, failedScripts).replaceAll(`${origin}/`, "/"),
    suggestion,
    count: 1,
    lines: [],
  };
}

/** What the rows of a loop have in common when one line of the template is wrong: all but their data. */
function mistakeOf({ page, kind, tag, word, cause }: Finding): string {
  const holdsName = nameAttributes.some((name) => word.toLowerCase().startsWith(`${name}=`));
  const holdsData = !holdsName && (kind === "prop" || kind === "attribute");
  const reason = kind === "prop" ? "" : withoutNumbers(cause).replace(/(> |id=)".*?"/g, "");
  return [page, kind, tag, holdsData ? word.split("=")[0] : withoutNumbers(word), reason]
    .join("\n")
    .toLowerCase();
}

const variantOf = ({ kind, word, cause }: Finding): string =>
  kind === "prop" ? withoutNumbers(word + cause) : "";

function merge(repeats: Finding[]): Finding {
  const lines = new Set(repeats.flatMap(({ line }) => line ?? []));
  return { ...repeats[0]!, count: repeats.length, lines: [...lines] };
}

const LAST = Number.MAX_SAFE_INTEGER;
const byPosition = (a: Finding, b: Finding): number =>
  (a.line ?? LAST) - (b.line ?? LAST) || (a.column ?? 0) - (b.column ?? 0);

/**
 * A page's findings in the order of its source, with the repeats of each mistake counted. `files` is the page,
 * or a fragment and then the page around it.
 */
export function toFindings(
  observations: Observation[],
  files: PageFacts[],
  failedScripts: Map<string, string>,
): Finding[] {
  // An element that is moved starts again, and reports the same again.
  const distinct = new Map(observations.map((each) => [JSON.stringify(each), each]));
  const findings = [...distinct.values()].map((each) => locate(each, files, failedScripts)).sort(byPosition);
  return groupBy(findings, mistakeOf)
    .flatMap((repeats) => {
      const variants = groupBy(repeats, variantOf);
      return variants.length > MOST_VARIANTS ? [repeats] : variants;
    })
    .map(merge)
    .sort(byPosition);
}
