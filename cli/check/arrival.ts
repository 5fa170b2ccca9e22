// The server's answer to the request for a page: each redirect is judged, and HTML is read and marked.
import { STATUS_CODES } from "node:http";
import type { CDPSession } from "playwright-core";
import { Obstacle } from "../errors.ts";
import { largestPage } from "../usage.ts";
import { bare } from "./addresses.ts";
import type { Guard } from "./guard.ts";
import type { Parser } from "./parser.ts";
import { isSamePage, type Redirect } from "./redirects.ts";
import type { Source } from "./source.ts";

/** What became of the request for a page. It has a `source` if it led to HTML on the same origin. */
export interface Arrival {
  url: string;
  /** Whether it was asked for by its URL, which no guard overrules. */
  named?: boolean;
  /** Whether it is a part of a page, which the browser is not to show by itself. */
  isFragment?: boolean;
  /** The number for its first marked tag. */
  firstMark?: number;
  redirect?: Redirect;
  source?: Source;
  contentType?: string;
  /** The page's own requests that were not sent. */
  stopped: { url: string; reason: string }[];
  error?: unknown;
}

/** A request that Chrome has stopped, before it is sent or before its answer is read. */
export interface Paused {
  requestId: string;
  frameId: string;
  resourceType: string;
  request: { url: string; method: string; headers: Record<string, string> };
  responseErrorReason?: string;
  responseStatusCode?: number;
  responseHeaders?: { name: string; value: string }[];
}

/** What is no longer true of the marked page, and what would make Chrome fetch pages out of the command's sight. */
const droppedHeaders = /^(content-(type|length|encoding|disposition)|speculation-rules)$/i;

const MEGABYTE = 1024 * 1024;

function refusal(status: number): Obstacle {
  const hint = status === 401 || status === 403 ? ". Pass credentials with --header" : "";
  return new Obstacle(`the server answered ${status} ${STATUS_CODES[status] ?? ""}`.trim() + hint);
}

function limitSize(bytes: number): void {
  if (bytes > largestPage * MEGABYTE) {
    throw new Obstacle(
      `it is too large: the limit is ${largestPage} MB of HTML. Check a page with fewer rows`,
    );
  }
}

/** Reads in pieces, since a page that is compressed or streamed does not say how large it is. */
async function readBody(session: CDPSession, requestId: string): Promise<Buffer> {
  const { stream: handle } = await session.send("Fetch.takeResponseBodyAsStream", { requestId });
  const pieces: Buffer[] = [];
  try {
    for (let size = 0; ; ) {
      const { data, base64Encoded, eof } = await session.send("IO.read", { handle, size: MEGABYTE });
      pieces.push(Buffer.from(data, base64Encoded ? "base64" : "utf8"));
      size += pieces.at(-1)!.length;
      limitSize(size);
      if (eof) return Buffer.concat(pieces);
    }
  } finally {
    await session.send("IO.close", { handle });
  }
}

/** Notes a redirect, and says whether it is followed. */
function redirect(page: Arrival, status: number, location: string, guard: Guard): boolean {
  const [start, end] = [new URL(page.url), URL.parse(location, page.url)];
  if (!end) throw new Obstacle(`it redirects to "${location}", which is no valid URL`);
  const to = bare(end);
  const isAskedFor = page.named && isSamePage(start, end) && start.search === end.search;
  const stoppedBy =
    end.origin !== start.origin ? "that is another origin" : isAskedFor ? undefined : guard.redirect(to);
  const permanent = (page.redirect?.permanent ?? true) && (status === 301 || status === 308);
  page.redirect = { to, permanent, stoppedBy };
  if (!stoppedBy) page.url = to;
  return !stoppedBy;
}

/** Lets the answer for a page through, marked if it is HTML. Returns false if it is to be stopped. */
export async function receive(
  page: Arrival,
  { requestId, responseStatusCode: status = 0, responseHeaders = [] }: Paused,
  { session, parser, guard }: { session: CDPSession; parser: Parser; guard: Guard },
): Promise<boolean> {
  const header = (wanted: string) => responseHeaders.find(({ name }) => name.toLowerCase() === wanted)?.value;
  const location = status >= 300 && status < 400 && header("location");
  if (location) {
    if (!redirect(page, status, location, guard)) return false;
    await session.send("Fetch.continueRequest", { requestId });
    return true;
  }
  if (status >= 300 || status === 204) throw refusal(status);
  const contentType = header("content-type") ?? "text/html";
  page.contentType = contentType;
  const { isFragment, firstMark } = page;
  const isStream = /^text\/vnd\.turbo-stream\.html/i.test(contentType);
  if (!/^text\/html/i.test(contentType) && !(isFragment && isStream)) return false;

  limitSize(Number(header("content-length") ?? 0));
  const bytes = await readBody(session, requestId);
  page.source = await parser.read({ bytes, contentType, isFragment, firstMark });
  const { marked, encoding } = page.source;
  await session.send("Fetch.fulfillRequest", {
    requestId,
    responseCode: status,
    responseHeaders: [
      ...responseHeaders.filter(({ name }) => !droppedHeaders.test(name)),
      {
        name: "content-type",
        value: isFragment ? "text/html" : encoding ? `text/html; charset=${encoding}` : contentType,
      },
    ],
    body: isFragment ? "" : Buffer.from(marked).toString("base64"),
  });
  return true;
}
