import { brotliSize, bundle } from "../bundle.js";
import { counter, pageOf, repeat } from "../markup.js";
import { measure } from "../measure.js";
import { bytes, ms, times } from "../table.js";

const count = 5000;

const libraries = [
  { name: "hand-written", file: "hand-written.js", markup: counter },
  { name: "Skerry", file: "skerry.js", markup: counter },
  { name: "hand-written, with an atom", file: "with-atom.js", markup: counter },
  // Lit would render after the server's children, so it is spared them.
  {
    name: "Lit, light DOM",
    file: "lit-light.js",
    markup: (value) => `<x-counter count="${value}"></x-counter>`,
  },
  { name: "Lit, shadow DOM", file: "lit.js", markup: counter },
  { name: "Skerry, from skerry/core", file: "skerry-core.js", markup: counter },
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
  const chosen = libraries.filter((_, index) => index < 4 || process.env.PEERS !== "0");
  const results = await measure(await Promise.all(chosen.map(prepare)));
  const [handWritten, skerry, , lit] = results;
  const timeRows = (figure) => {
    const label = `5,000 counters: ${figure}`;
    const ratio = (one, other) => times(one.median[figure] / other.median[figure]);
    return [
      ...results.map((each) => [label, each.name, ms(each.median[figure]), ratio(each, handWritten)]),
      [label, `${skerry.name} against ${lit.name}`, "", ratio(skerry, lit)],
    ];
  };
  const sizeRows = (label, sizeOf) => results.map((each) => [label, each.name, bytes(sizeOf(each))]);
  return [
    ...timeRows("start"),
    ...timeRows("update"),
    ...sizeRows("Heap per counter", ({ median }) => median.heap),
    ...sizeRows("Counter page, brotli", ({ size }) => size),
  ];
}
