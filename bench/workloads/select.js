import { brotliSize, bundle, bundleStyles } from "../bundle.js";
import { busyTime } from "../busy-time.js";
import { pageOf, repeat } from "../markup.js";
import { measure } from "../measure.js";
import { bytes, ms, times } from "../table.js";

const sizes = [1000, 10_000];

/** Each has its own stylesheet and its default options. `rows` matches the options that it offers. */
const libraries = [
  {
    name: "Skerry",
    style: "../elements/styles/index.css",
    module: `import "skerry/elements/select";
      window.start = (select) => select.parentNode.removeAttribute("defer-hydration");`,
    wrap: (select) => `<sk-select defer-hydration>${select}</sk-select>`,
    control: "[data-select]",
    rows: "[data-select] [role=option]",
  },
  {
    name: "Tom Select",
    style: "./node_modules/tom-select/dist/css/tom-select.css",
    // Its pause before searching, 300 ms by default, would hide the work.
    module: `import TomSelect from "tom-select/base";
      window.start = (select) => new TomSelect(select, { refreshThrottle: 0 });`,
    control: ".ts-control",
    rows: ".ts-dropdown .option",
  },
  {
    name: "Choices",
    style: "./node_modules/choices.js/public/assets/styles/choices.css",
    module: `import Choices from "choices.js";
      window.start = (select) => new Choices(select);`,
    control: ".choices",
    rows: ".choices__list--dropdown [role=option]",
  },
];

const syllables = "ber gen ler wick tór shavn kirk wall åle sund sta van ger os lo".split(" ");

/** Names that differ, in no order. One in 20 ends in "Quay" and one in "Qom"; no other has a "q". */
function nameOf(index) {
  const mixed = index * 7919;
  const word = [1, 15, 225, 3375].map((unit) => syllables[Math.floor(mixed / unit) % 15]).join("");
  return word + ({ 9: " Quay", 19: " Qom" }[index % 20] ?? "");
}

const selectOf = (size) =>
  `<select name="port"><option value="">Port</option>${repeat(size, (index) => `<option value="${index}">${nameOf(index)}</option>`)}</select>`;

async function use(run, { control, rows }) {
  const { page, open } = run;
  await open();
  const time = (...step) => busyTime(run, ...step);
  const start = await time(
    () => page.evaluate(() => void window.start(document.querySelector("select"))),
    (control) => !!document.querySelector(control),
    control,
  );
  const { x, y } = await page.evaluate(
    (control) => document.querySelector(control).getBoundingClientRect().toJSON(),
    control,
  );
  const opening = await time(
    () => page.mouse.click(x + 20, y + 10),
    (rows) =>
      document.activeElement.matches("input") &&
      document.querySelector(rows)?.checkVisibility({ visibilityProperty: true }),
    rows,
  );
  const offersOnly = ([rows, text]) => {
    const offered = [...document.querySelectorAll(rows)];
    return offered.length && offered.every((row) => row.textContent.includes(text));
  };
  const firstKey = await time(() => page.keyboard.press("q"), offersOnly, [rows, "Q"]);
  const nextKey = await time(() => page.keyboard.press("o"), offersOnly, [rows, "Qom"]);
  return { start, opening, firstKey, nextKey };
}

export async function run() {
  const subjects = [];
  for (const library of libraries) {
    const { name, style, module, wrap = (select) => select } = library;
    const script = await bundle(module);
    const css = await bundleStyles(style);
    for (const size of sizes) {
      const files = { "/": pageOf(`<style>${css}</style>${wrap(selectOf(size))}`), "/page.js": script };
      subjects.push({ name, size, files, run: (run) => use(run, library) });
    }
  }
  const results = await measure(subjects);

  const rows = (label, size, figureOf, unit) => {
    const peers = results.filter((each) => each.size === size);
    return peers.map((each) => [
      label,
      each.name,
      unit(figureOf(each)),
      times(figureOf(each) / figureOf(peers[0])),
    ]);
  };
  const steps = {
    start: "start",
    opening: "click to list",
    firstKey: "first key to list",
    nextKey: "next key to list",
  };
  return [
    ...rows("Select: script, brotli", sizes[0], ({ files }) => brotliSize(files["/page.js"]), bytes),
    ...sizes.flatMap((size) =>
      Object.entries(steps).flatMap(([step, words]) =>
        rows(
          `Select, ${size.toLocaleString("en")} options: ${words}`,
          size,
          ({ median }) => median[step],
          ms,
        ),
      ),
    ),
  ];
}
