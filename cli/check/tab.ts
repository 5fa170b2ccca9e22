import { readFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import type { Browser } from "playwright-core";
import { Obstacle, summaryOf, within } from "../errors.ts";
import {
  markAttribute,
  type PageReport,
  type Probe,
  type ProbeOptions,
  probeKey,
} from "../probe/protocol.ts";
import type { Arrival } from "./arrival.ts";
import { type Finding, type PageFacts, toFindings } from "./findings.ts";
import { intercept, type NetworkOptions } from "./network.ts";
import { createParser } from "./parser.ts";
import { judgeRedirect } from "./redirects.ts";
import { watchRequests } from "./requests.ts";
import type { Source } from "./source.ts";
import { nameOf, type Target } from "./targets.ts";

/** The page that fragments are put into, and the id of the element there that takes them. */
export interface Host {
  target: Target;
  id?: string;
}

export interface TabOptions extends NetworkOptions {
  timeout: number;
  allowedTags: RegExp;
  host?: Host;
}

export interface CheckedPage extends Pick<PageReport, "components" | "links">, Pick<Arrival, "stopped"> {
  /** The page that was seen, after any redirects. */
  target: Target;
  findings: Finding[];
}

/** Why a link led to no page of the site. */
export interface NoPage {
  reason: string;
}

export interface Tab {
  /** Throws if the page cannot be checked. */
  check(target: Target): Promise<CheckedPage | NoPage>;
  close(): Promise<void>;
}

interface Visit extends Pick<Arrival, "stopped"> {
  target: Target;
  source: Source;
}

/** A page that a link led to is not there to be checked, which is no failure. */
class Elsewhere extends Obstacle {}

type Probed = Record<symbol, Probe>;

/** An answer may be in while its code has not run yet, so one quiet frame proves nothing. */
const QUIET_FRAMES = 2;

const POLL_MS = 40;

const networkErrors: Record<string, string> = {
  ERR_CONNECTION_REFUSED: "the connection was refused. Is the server running?",
  ERR_NAME_NOT_RESOLVED: "there is no host of that name",
  ERR_EMPTY_RESPONSE: "the server closed the connection without an answer",
  ERR_TOO_MANY_REDIRECTS: "it redirects in a circle",
  ERR_UNSAFE_PORT: "Chrome refuses to connect to that port",
  ERR_INVALID_AUTH_CREDENTIALS: "the server answered 401 Unauthorized. Pass credentials with --header",
};

function loadFailure(error: unknown): unknown {
  const code = summaryOf(error).match(/net::(\w+)/)?.[1];
  return code ? new Obstacle(networkErrors[code] ?? `the browser could not load it (${code})`) : error;
}

function probeScript(options: ProbeOptions): string {
  const code = readFileSync(new URL("probe.js", import.meta.url), "utf8");
  return `(() => { ${code}; probe.install(${JSON.stringify(options)}); })()`;
}

/** The HTML that a request for `asked` brought. Throws if it brought none, or that of another page. */
function sourceOf(
  asked: Target,
  { redirect, source, contentType, error }: Arrival,
  failure: unknown,
): Source {
  if (redirect) judgeRedirect(asked, { ...redirect, hasPasswordField: source?.hasPasswordField });
  if (error) throw error;
  if (redirect?.stoppedBy) throw new Elsewhere(`it redirects to ${redirect.to}, and ${redirect.stoppedBy}`);
  if (!source && contentType) throw new Elsewhere(`it is ${contentType.split(";")[0]}, not HTML`);
  if (failure || !source) throw failure;
  if (source.isEmpty) throw new Obstacle("it is empty");
  return source;
}

const factsOf = ({ target, source }: Visit): PageFacts => ({
  ...nameOf(target),
  url: target.url,
  tags: source.tags,
});

/** Opens a tab with a profile of its own, in which pages are checked one after the other. */
export async function openTab(browser: Browser, options: TabOptions): Promise<Tab> {
  const { timeout, allowedTags, host } = options;
  const parser = createParser();
  const context = await browser.newContext({ serviceWorkers: "block", acceptDownloads: false });
  await context.addInitScript(probeScript({ allowedTags: allowedTags.source }));
  const page = await context.newPage();
  const expectPage = await intercept(await context.newCDPSession(page), parser, options);
  const requests = watchRequests(page);
  let awaited: string | undefined;

  /** Calls a method of the probe in the page. */
  const ask = <Name extends keyof Probe>(name: Name, ...args: Parameters<Probe[Name]>) =>
    page.evaluate(
      ({ key, name, args }) =>
        Reflect.apply((window as unknown as Probed)[Symbol.for(key)]![name], null, args),
      { key: probeKey, name: name as keyof Probe, args: args as unknown[] },
    ) as Promise<Awaited<ReturnType<Probe[Name]>>>;

  /** Starts all that waits in the page, and takes the probe's report once nothing more is under way. */
  async function settle(): Promise<PageReport> {
    for (let quiet = 0; quiet < QUIET_FRAMES; quiet = awaited ? 0 : quiet + 1) {
      awaited = await ask("advance", requests.traffic());
      if (awaited) await delay(POLL_MS);
    }
    return ask("report");
  }

  async function visit(asked: Target, how?: Pick<Arrival, "isFragment" | "firstMark">): Promise<Visit> {
    awaited = undefined;
    requests.reset();
    const arrival: Arrival = { url: asked.url, named: asked.named, stopped: [], ...how };
    expectPage(arrival);
    const failure = await page.goto(asked.url, { timeout: 0 }).then(() => undefined, loadFailure);
    const source = sourceOf(asked, arrival, failure);
    return { target: { ...asked, url: arrival.url }, source, stopped: arrival.stopped };
  }

  async function show(asked: Target, firstMark = 0, isReload = false): Promise<Visit & PageReport> {
    const shown = await visit(asked, { firstMark });
    const report = await settle();
    // Vite's development server asks for this once it has prepared a page's packages.
    if (report.wantsReload && !isReload) return show(asked, firstMark, true);
    if (report.destination) judgeRedirect(asked, { to: report.destination });
    return { ...shown, ...report };
  }

  async function checkPage(asked: Target): Promise<CheckedPage> {
    const shown = await show(asked);
    const { target, observations, components, links, stopped } = shown;
    const findings = toFindings(observations, [factsOf(shown)], requests.failedScripts);
    return { target, findings, components, links, stopped };
  }

  async function checkFragment(asked: Target, { target: around, id }: Host): Promise<CheckedPage> {
    const fragment = await visit(asked, { isFragment: true });
    const { target, source } = fragment;
    const refuse = (reason: string): never => {
      throw new Obstacle(`--within ${nameOf(around).page}: ${reason}`);
    };
    const shown = await show(around, source.tags.length).catch((error) => refuse(summaryOf(error)));
    const problem = await ask("insert", { ...source.fragment!, url: asked.url, id });
    if (problem) refuse(problem);
    const { observations, components } = await settle();
    const findings = toFindings(observations, [fragment, shown].map(factsOf), requests.failedScripts);
    return { target, findings, components, links: [], stopped: shown.stopped };
  }

  async function check(asked: Target): Promise<CheckedPage | NoPage> {
    // A folder of fragments may hold the page around them too.
    const isHost = asked.root && asked.url === host?.target.url;
    try {
      return await (host && !isHost ? checkFragment(asked, host) : checkPage(asked));
    } catch (error) {
      if (error instanceof Elsewhere && asked.linkedFrom) return { reason: error.message };
      throw error;
    }
  }

  function lateness(): string {
    const what = awaited ? (requests.oldestOpen("script") ?? awaited) : requests.oldestOpen();
    const waiting = what ? `still waiting for ${what}` : "a script keeps the page busy";
    const unmarked = waiting.replace(new RegExp(` ${markAttribute}="\\d+"`), "");
    return `it did not finish loading in ${timeout} s: ${parser.isBusy() ? "its HTML took too long to read" : unmarked}`;
  }

  return {
    check: (target) => within(timeout, check(target), lateness),
    close() {
      parser.close();
      return context.close().catch(() => {});
    },
  };
}
