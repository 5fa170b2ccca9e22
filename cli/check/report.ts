import { relative, sep } from "node:path";
import { logJson, logLine, oneLine, withoutCommands, withoutSecrets } from "../output.ts";
import { didYouMean } from "../usage.ts";
import type { Finding } from "./findings.ts";
import { groupBy, withoutNumbers } from "./grouping.ts";
import type { LeftOut } from "./guard.ts";

/** A page that could not be checked, or with no `page`, why none could. */
export interface Failure {
  page?: string;
  reason: string;
}

/** What was not checked, though that is no failure. */
export interface Omissions {
  /** How many links were beyond the limit of pages. */
  linksNotFollowed: number;
  leftOut?: LeftOut[];
}

export interface Report {
  page(findings: Finding[], components: number): void;
  failure(failure: Failure): void;
  progress(done: number, total: number): void;
  /** Prints the end of the report, and gives the exit code. */
  end(omissions: Omissions): number;
}

const PROGRESS_MS = process.stderr.isTTY ? 200 : 5000;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function messageOf({ tag, word, cause, suggestion, count, lines }: Finding): string {
  const subject = word.toLowerCase() === `<${tag}>` || !tag ? word : `<${tag}> ${word}`;
  const lastLine = lines.length > 1 ? `, the last on line ${lines.at(-1)}` : "";
  const repeats = count > 1 ? ` (${count} times${lastLine})` : "";
  return oneLine(`${subject && `${subject}: `}${cause}${didYouMean(suggestion)}${repeats}`);
}

const placeOf = ({ page, line, column, selector }: Finding): string =>
  line ? `${page}:${line}:${column}` : selector ? `${page} (${selector})` : page;

/** The workflow command with which GitHub Actions shows a finding beside its line. */
function annotation(finding: Finding, file: string): string {
  const path = relative(process.env.GITHUB_WORKSPACE ?? ".", file).replaceAll(sep, "/");
  const position = finding.line ? `,line=${finding.line},col=${finding.column}` : "";
  const properties = `file=${path.replace(/[%\r\n:,]/g, encodeURIComponent)}${position},title=skerry check`;
  const message = withoutSecrets(messageOf(finding)).replaceAll("%", "%25");
  return withoutCommands(`::error ${properties}::${message}`);
}

/** A line for each address that was left out. Those that differ only in numbers, as a table's rows do, share one. */
function leftOutLines(leftOut: LeftOut[]): string[] {
  const groups = groupBy(leftOut, ({ page, reason }) => withoutNumbers(`${page} ${reason}`));
  return groups.map(([first, ...others]) => {
    const more = others.length ? `, and ${others.length} more like it` : "";
    return `${first!.page}: left out: ${first!.reason} (linked from ${first!.linkedFrom}${more})`;
  });
}

/** Prints findings as they come, or with `json`, all at the end. Standard output has nothing else but the sum. */
export function createReport(json: boolean): Report {
  const { stderr } = process;
  const totals = { pages: 0, components: 0, findings: 0 };
  const kept: object[] = [];
  const failures: Failure[] = [];
  let lastProgress = Date.now();

  function print(stream: NodeJS.WriteStream, line: string): void {
    if (stderr.isTTY) stderr.write("\r\x1b[K");
    stream.write(`${line}\n`);
  }

  function summary(): string {
    const checked = `Checked ${counted(totals.pages, "page")} with ${counted(totals.components, "component")}`;
    const found = totals.findings ? counted(totals.findings, "finding") : "no findings";
    const unchecked = failures.length ? ` Could not check ${counted(failures.length, "page")}.` : "";
    return totals.pages ? `${checked}: ${found}.${unchecked}` : unchecked.trim();
  }

  return {
    page(findings, components) {
      totals.pages++;
      totals.components += components;
      totals.findings += findings.length;
      for (const finding of findings) {
        const { file, ...data } = finding;
        if (json) kept.push({ ...data, message: messageOf(finding) });
        else print(process.stdout, logLine(`${placeOf(finding)}: ${messageOf(finding)}`));
        if (file && process.env.GITHUB_ACTIONS === "true") {
          print(json ? stderr : process.stdout, annotation(finding, file));
        }
      }
    },

    failure(failure) {
      failures.push(failure);
      const { page, reason } = failure;
      print(stderr, logLine(page ? `${page}: could not check: ${reason}` : `skerry: ${reason}`));
    },

    progress(done, total) {
      if (Date.now() - lastProgress < PROGRESS_MS) return;
      lastProgress = Date.now();
      const line = `Checking: ${done} of ${counted(total, "page")} done`;
      stderr.write(stderr.isTTY ? `\r\x1b[K${line}` : `${line}\n`);
    },

    end({ linksNotFollowed, leftOut }) {
      if (!json) for (const line of leftOutLines(leftOut ?? [])) print(stderr, logLine(line));
      if (linksNotFollowed) {
        print(
          stderr,
          `Stopped at the limit: ${counted(linksNotFollowed, "link")} not followed. Raise --max-pages.`,
        );
      }
      const data = { ...totals, findings: kept, failures, linksNotFollowed, leftOut };
      if (json) print(process.stdout, logJson(data));
      else if (failures.every(({ page }) => page)) print(process.stdout, summary());
      return failures.length ? 2 : totals.findings ? 1 : 0;
    },
  };
}
