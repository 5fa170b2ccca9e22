// One widget in each row of a table. TAGS=menu,select measures only those.
import { entries } from "../../scripts/entries.js";
import { bundle, bundleStyles } from "../bundle.js";
import { busyTime } from "../busy-time.js";
import { pageOf } from "../markup.js";
import { measure } from "../measure.js";
import { actElsewhere, tableOf, tags } from "../pages/rows.js";
import { ms, table } from "../table.js";

const skerry = Object.entries(tags)
  .filter(([name]) => entries[`skerry/elements/${name}`])
  .map(([name, tag]) => ({
    ...tag,
    name,
    label: `\`<sk-${name}>\``,
    module: `skerry/elements/${name}`,
    style: "../elements/styles/index.css",
    morphs: true,
  }));

const peers = [
  {
    name: "bootstrap",
    label: "Bootstrap 5.3's dropdown",
    module: "bootstrap/js/src/dropdown.js",
    style: "bootstrap/dist/css/bootstrap.css",
    markup: () => `<div class="dropdown"><button class="btn" data-bs-toggle="dropdown">Actions</button>
      <ul class="dropdown-menu"><li><button class="dropdown-item">Copy</button></li>
      <li><a class="dropdown-item" href="/print">Print</a></li><li><button class="dropdown-item">Delete</button></li></ul></div>`,
    // It does nothing to a row until a click.
    started: ".dropdown",
  },
  {
    name: "webawesome",
    label: "Web Awesome 3.16's dropdown",
    module: "@awesome.me/webawesome/dist/components/dropdown/dropdown.js",
    style: "@awesome.me/webawesome/dist/styles/themes/default.css",
    markup:
      () => `<wa-dropdown><button slot="trigger">Actions</button><wa-dropdown-item>Copy</wa-dropdown-item>
      <wa-dropdown-item>Print</wa-dropdown-item><wa-dropdown-item>Delete</wa-dropdown-item></wa-dropdown>`,
    started: "wa-dropdown-item:first-of-type[role]",
  },
];

/** The module is fetched with the page, and run by `start`. */
const scriptOf = (module) =>
  bundle(`
    import { Idiomorph } from "../test/node_modules/idiomorph/dist/idiomorph.esm.js";
    const main = document.querySelector("main");
    const served = main.innerHTML;
    window.start = () => import("${module}");
    window.morph = () => Idiomorph.morph(main, served, { morphStyle: "innerHTML" });`);

/** The time in scripts and styles for one round of `actElsewhere`. Painting a longer page is no widget's doing. */
async function timeElsewhere({ page, total }) {
  const field = await page.evaluate(() => document.getElementById("first").getBoundingClientRect().toJSON());
  const spent = async () => (await total("ScriptDuration")) + (await total("RecalcStyleDuration"));
  const times = 3;
  await actElsewhere(page, field);
  const before = await spent();
  for (let time = 0; time < times; time++) await actElsewhere(page, field);
  return ((await spent()) - before) / times;
}

async function use(run, { started, morphs }, count, styled) {
  const { page, devtools, open } = run;
  await devtools.send("Performance.disable");
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  await open();
  const untilAllRun = (action) =>
    busyTime(
      run,
      () => page.evaluate(action),
      ([started, count]) => document.querySelectorAll(started).length === count,
      [started, count],
    );
  const start = await untilAllRun("start().then(() => {})");
  if (!styled) return { start };
  const elsewhere = await timeElsewhere(run);
  return { start, elsewhere, morph: morphs && count > 100 ? await untilAllRun("void morph()") : 0 };
}

export async function run() {
  const chosen = [...skerry, ...peers].filter(
    ({ name }) => process.env.TAGS?.split(",").includes(name) ?? true,
  );
  const subjects = [];
  for (const widget of chosen) {
    const [script, css] = await Promise.all([scriptOf(widget.module), bundleStyles(widget.style)]);
    for (const [count, styled] of [
      [100, true],
      [1000, true],
      [1000, false],
    ]) {
      const body = `<style>${styled ? css : ""}</style>${tableOf(count, widget.markup)}`;
      const files = { "/": pageOf(body), "/page.js": script };
      subjects.push({ widget, files, run: (run) => use(run, widget, count, styled) });
    }
  }
  const results = await measure(subjects);

  const rowOf = (widget) => {
    const [few, many, bare] = results.filter((each) => each.widget === widget).map(({ median }) => median);
    const elsewhere = `${ms(few.elsewhere)}, ${ms(many.elsewhere)}`;
    return [
      widget.label,
      ms(few.start),
      ms(many.start),
      ms(bare.start),
      elsewhere,
      many.morph ? ms(many.morph) : "",
    ];
  };
  const header = [
    "In each row",
    "Start 100",
    "Start 1,000",
    "1,000 unstyled",
    "Elsewhere, 100 and 1,000",
    "Morph 1,000",
  ];
  return [table(header, chosen.map(rowOf))];
}
