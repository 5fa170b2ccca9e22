import { summaryOf } from "../errors.ts";
import type { Guard, LeftOut } from "./guard.ts";
import type { CheckOptions } from "./options.ts";
import type { Omissions, Report } from "./report.ts";
import { isHtml } from "./static-site.ts";
import type { CheckedPage, NoPage, Tab } from "./tab.ts";
import { nameOf, type Target } from "./targets.ts";

type Outcome = { target: Target; result?: CheckedPage | NoPage; failure?: string };

const identityOf = (target: Target): string => nameOf(target).file ?? target.url;

/**
 * Checks the targets, and with `crawl` the pages that they lead to. Results are taken in the order of the
 * queue, so the output and the pages within the limit are the same in each run.
 */
export async function walk(
  targets: Target[],
  check: Tab["check"],
  { crawl, maxPages, guard }: CheckOptions & { guard: Guard },
  report: Report,
): Promise<Omissions> {
  const queue: Promise<Outcome>[] = [];
  const seen = new Set<string>();
  const reported = new Set<string>();
  const leftOut = new Map<string, LeftOut>();
  const count = { queued: 0, done: 0, left: 0 };

  async function attempt(target: Target): Promise<Outcome> {
    try {
      return target.obstacle ? { target, failure: target.obstacle } : { target, result: await check(target) };
    } catch (error) {
      return { target, failure: summaryOf(error) };
    } finally {
      count.done++;
    }
  }

  function add(target: Target): void {
    const identity = identityOf(target);
    if (seen.has(identity)) return;
    seen.add(identity);
    // A record's address often has both a link that deletes it and one that shows it.
    leftOut.delete(identity);
    if (target.linkedFrom && count.queued >= maxPages) count.left++;
    else {
      count.queued++;
      queue.push(attempt(target));
    }
  }

  function leave(target: Target, reason: string): void {
    const identity = identityOf(target);
    if (leftOut.has(identity)) return;
    leftOut.set(identity, { page: nameOf(target).page, reason, linkedFrom: target.linkedFrom! });
  }

  function follow({ target, links, stopped }: CheckedPage): void {
    const linkTo = (url: string): Target => ({ url, root: target.root, linkedFrom: nameOf(target).page });
    for (const { url, reason } of stopped) if (!seen.has(url)) leave(linkTo(url), reason);
    for (const link of crawl ? links : []) {
      const next = linkTo(link.url);
      const { file } = nameOf(next);
      const reason = guard.link(link) ?? (file && !isHtml(file) ? "it is not HTML" : undefined);
      if (!reason) add(next);
      else if (!seen.has(identityOf(next))) leave(next, reason);
    }
  }

  targets.forEach(add);
  const ticker = setInterval(() => report.progress(count.done, count.queued), 200);
  while (queue.length) {
    const { target, result, failure } = await queue.shift()!;
    if (!result) {
      const origin = target.linkedFrom ? ` (linked from ${target.linkedFrom})` : "";
      report.failure({ page: nameOf(target).page, reason: failure + origin });
    } else if ("reason" in result) leave(target, result.reason);
    else if (!reported.has(identityOf(result.target))) {
      // Several addresses may redirect to one page.
      reported.add(identityOf(result.target));
      seen.add(identityOf(result.target));
      report.page(result.findings, result.components);
      follow(result);
    }
  }
  clearInterval(ticker);
  return { linksNotFollowed: count.left, leftOut: crawl || leftOut.size ? [...leftOut.values()] : undefined };
}
