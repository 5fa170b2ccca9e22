// `skerry check`, from the arguments to the exit code.
import { Obstacle, summaryOf } from "../errors.ts";
import { argumentWithoutSecrets } from "../output.ts";
import { launchBrowser } from "./browser.ts";
import { credentialsFor, loginsIn } from "./credentials.ts";
import { createGuard } from "./guard.ts";
import { type CheckOptions, readOptions } from "./options.ts";
import { createPool } from "./pool.ts";
import { createReport, type Omissions, type Report } from "./report.ts";
import { type Host, openTab } from "./tab.ts";
import { createTargetReader, type Target, type TargetReader, urlOf } from "./targets.ts";
import { walk } from "./walk.ts";

const none: Omissions = { linksNotFollowed: 0 };

async function readTargets(given: string[], read: TargetReader, report: Report): Promise<Target[]> {
  const targets: Target[][] = [];
  for (const argument of given) {
    try {
      targets.push(await read(argument));
    } catch (error) {
      report.failure({ page: argumentWithoutSecrets(argument), reason: summaryOf(error) });
    }
  }
  if (targets.length && !targets.flat().length) throw new Obstacle("--skip leaves no page to check");
  return targets.flat();
}

/** The page of `--within`, which may end in the `#id` of an element. */
async function readHost(argument: string, read: TargetReader): Promise<Host> {
  const [, page = argument, id] = argument.match(/^(.+)#([^#/\\]+)$/) ?? [];
  try {
    const [target, other] = await read(page, { isNamed: true });
    if (other) throw new Obstacle("expected one page, found a folder of them");
    if (target!.obstacle) throw new Obstacle(target!.obstacle);
    return { target: target!, id };
  } catch (error) {
    throw new Obstacle(`--within "${argumentWithoutSecrets(argument)}": ${summaryOf(error)}`);
  }
}

async function run(options: CheckOptions, report: Report): Promise<Omissions> {
  const urls = [...options.targets, options.within ?? ""].flatMap((argument) => urlOf(argument) ?? []);
  const network = {
    guard: createGuard(options.skipped),
    liveOrigins: new Set(urls.map(({ origin }) => origin)),
    credentials: credentialsFor(urls, options.headers),
    logins: loginsIn(urls),
  };
  const read = createTargetReader(options);
  const host = options.within === undefined ? undefined : await readHost(options.within, read);
  const targets = await readTargets(options.targets, read, report);
  if (!targets.length) return none;
  const browser = await launchBrowser();
  try {
    const check = createPool(() => openTab(browser, { ...options, ...network, host }));
    return await walk(targets, check, { ...options, ...network }, report);
  } finally {
    await browser.close();
  }
}

export async function check(args: string[]): Promise<number> {
  // Asked for before the options are read, so that a script gets JSON for a wrong option too.
  const report = createReport(args.includes("--json"));
  try {
    return report.end(await run(readOptions(args), report));
  } catch (error) {
    if (!(error instanceof Obstacle)) throw error;
    report.failure({ reason: error.message });
    return report.end(none);
  }
}
