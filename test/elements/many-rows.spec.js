// What a page with a widget in each row costs, by counts: times would depend on the machine.
import { actElsewhere, tableOf, tags } from "../../bench/pages/rows.js";
import { entries } from "../../scripts/entries.js";
import { bundle } from "../support/modules.js";
import { expect, test } from "../support/page.js";

const names = Object.keys(entries).flatMap((name) => name.match(/^skerry\/elements\/(.+)/)?.[1] ?? []);

/** With such a rule of the page's own, each change in a row puts the styles of the whole table out of date. */
const ownRule = `<style>:has(~ [role], ~ [aria-expanded], ~ [popover]) > * { --after: 1 }</style>`;

async function countListeners(devtools) {
  const lists = ["window", "document", "document.documentElement", "document.body"].map(
    async (expression) => {
      const { result } = await devtools.send("Runtime.evaluate", { expression });
      return (await devtools.send("DOMDebugger.getEventListeners", { objectId: result.objectId })).listeners;
    },
  );
  return (await Promise.all(lists)).flat().length;
}

/** How often the page's functions are called during `action`. */
async function countCalls(devtools, action) {
  await devtools.send("Profiler.takePreciseCoverage");
  await action();
  const { result } = await devtools.send("Profiler.takePreciseCoverage");
  const functions = result
    .filter(({ url }) => url.endsWith("/page.js"))
    .flatMap((script) => script.functions);
  return functions.reduce((sum, { ranges }) => sum + ranges[0].count, 0);
}

async function costOf(context, url, started, rows) {
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  for (const domain of ["Performance", "Profiler"]) await devtools.send(`${domain}.enable`);
  await devtools.send("Profiler.startPreciseCoverage", { callCount: true });
  await page.goto(url);
  const painted = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  const metric = async (name) =>
    (await devtools.send("Performance.getMetrics")).metrics.find((each) => each.name === name).value;
  const passes = async () => (await metric("RecalcStyleCount")) + (await metric("LayoutCount"));

  async function passesOf(script) {
    await painted();
    const before = await passes();
    await page.evaluate(script);
    await expect(page.locator(started), `rows that run after ${script}`).toHaveCount(rows);
    await painted();
    return (await passes()) - before;
  }

  const start = await passesOf("start()");
  const listeners = await countListeners(devtools);
  const field = await page.locator("#first").boundingBox();
  const callsElsewhere = await countCalls(devtools, () => actElsewhere(page, field).then(painted));
  const morph = await passesOf("morph()");
  await page.close();
  return { start, morph, listeners, callsElsewhere };
}

for (const name of names) {
  test(`ten times the rows of <sk-${name}> add no style pass, page listener or work elsewhere`, async ({
    context,
    serve,
  }) => {
    expect(tags, "bench/pages/rows.js has the markup of each tag").toHaveProperty(name);
    const { markup, started } = tags[name];
    const script = await bundle(`
      import { Idiomorph } from "idiomorph";
      const main = document.querySelector("main");
      const served = main.innerHTML;
      window.start = async () => void (await import("skerry/elements/${name}"));
      window.morph = () => void Idiomorph.morph(main, served, { morphStyle: "innerHTML" });`);
    const pageOf = (
      rows,
    ) => `<!doctype html><link rel="stylesheet" href="/elements/styles/index.css">${ownRule}
      ${tableOf(rows, markup)}<script type="module" src="/page.js"></script>`;
    const { url } = await serve({ "/10": pageOf(10), "/100": pageOf(100), "/page.js": Buffer.from(script) });

    const few = await costOf(context, `${url}/10`, started, 10);
    const many = await costOf(context, `${url}/100`, started, 100);
    expect.soft(many.listeners, "listeners on the page").toBe(few.listeners);
    expect(few.callsElsewhere).toBeGreaterThan(0);
    // A frame more or less is chance. Anything done for each row would add 90.
    for (const count of ["start", "morph", "callsElsewhere"])
      expect.soft(many[count], count).toBeLessThan(few[count] + 20);
  });
}
