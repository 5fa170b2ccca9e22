import { brotliSize, bundle } from "../bundle.js";
import { counter, pageOf, repeat } from "../markup.js";
import { measure } from "../measure.js";
import { bytes, ms, target, times } from "../table.js";

const count = 5000;

const libraries = [
  { name: "hand-written", file: "hand-written.js", markup: counter },
  { name: "Skerry", file: "skerry.js", markup: counter },
  { name: "hand-written, with an atom", file: "with-atom.js", markup: counter },
  { name: "Lit", file: "lit.js", markup: counter },
  {
    name: "Catalyst",
    file: "catalyst.ts",
    markup: (value) =>
      `<x-counter data-count="${value}"><span data-target="x-counter.display"></span>` +
      `<button data-action="click:x-counter#increment">+1</button></x-counter>`,
  },
  {
    name: "Stimulus",
    file: "stimulus.js",
    markup: (value) =>
      `<div data-controller="counter" data-counter-count-value="${value}">` +
      `<span data-counter-target="display"></span><button data-action="counter#increment">+1</button></div>`,
  },
  {
    name: "Alpine",
    file: "alpine.js",
    markup: (value) =>
      `<div x-data="counter(${value})"><span x-text="count"></span><button @click="increment">+1</button></div>`,
  },
];

async function runCounters({ page, devtools, open }) {
  const heapSize = async () => {
    await devtools.send("HeapProfiler.collectGarbage");
    return (await devtools.send("Runtime.getHeapUsage")).usedSize;
  };
  await open();
  await page.evaluate(() => window.steps);
  const before = await heapSize();
  const start = await page.evaluate(() => window.steps.start());
  const heap = ((await heapSize()) - before) / count;
  return { start, heap, update: await page.evaluate(() => window.steps.update()) };
}

async function prepare({ name, file, markup }) {
  const library = `import { start } from "./counters/${file}";`;
  return {
    name,
    size: brotliSize(await bundle(`${library} start();`)),
    files: {
      "/": pageOf(`<main hidden>${repeat(count, markup)}</main>`),
      "/page.js": await bundle(
        `${library} import { steps } from "./pages/counters.js"; window.steps = steps(start);`,
      ),
    },
    run: runCounters,
  };
}

export async function run() {
  const chosen = libraries.filter((_, index) => index < 3 || process.env.PEERS !== "0");
  const results = await measure(await Promise.all(chosen.map(prepare)));
  const goal = (name, ...rest) => (name === "Skerry" ? target(...rest) : "");
  const timeRows = (figure, limit) =>
    results.map(({ name, median }) => {
      const ratio = median[figure] / results[0].median[figure];
      return [
        `5,000 counters: ${figure}`,
        name,
        ms(median[figure]),
        times(ratio),
        goal(name, ratio, limit, times),
      ];
    });
  const sizeRows = (label, sizeOf, limit) =>
    results.map((each) => [
      label,
      each.name,
      bytes(sizeOf(each)),
      "",
      goal(each.name, sizeOf(each), limit, bytes),
    ]);
  return [
    ...timeRows("start", 2),
    ...timeRows("update", 1.2),
    ...sizeRows("Heap per counter", ({ median }) => median.heap, 900),
    ...sizeRows("Counter page, brotli", ({ size }) => size, 3200),
  ];
}
