import {
  counter,
  counterParts,
  dialog,
  expect,
  names,
  preactIsland,
  tabs,
  templateIsland,
  test,
  turboVisit,
} from "./site.js";

const everything = `<is-land on:visible>${counter(0)}</is-land>${tabs}${dialog}${names}${templateIsland}${preactIsland}
  <is-land on:media="print">Waiting</is-land>`;

const htmxSteps = (morph) => [
  (site) => site.htmx(everything, { "hx-target": "#main", "hx-swap": "innerHTML settle:1ms" }),
  (site) => site.htmx(counterParts, { "hx-target": "#counter", "hx-swap": "innerHTML settle:1ms" }),
  (site) => site.htmx(site.main(), { "hx-target": "#main", "hx-swap": `${morph} settle:1ms` }),
  (site) => site.htmx(everything, { "hx-target": "#main", "hx-swap": "innerHTML settle:1ms" }),
];

/** Four changes of the page for each library. They end where they began. */
const rounds = {
  Turbo: [
    (_, page) => page.evaluate(turboVisit, ["/other", "replace"]),
    (_, page) => page.evaluate(turboVisit, ["/", "replace"]),
    (site) => site.stream(`action="update" target="counter"`, counterParts),
    (_, page) => page.evaluate(turboVisit, ["/", "replace"]),
  ],
  "htmx 2": htmxSteps("morph"),
  "htmx 4": htmxSteps("outerMorph"),
};

/** The objects and functions on the heap. Its size in bytes also counts code, which grows as it is optimised. */
async function countObjects(devtools) {
  let text = "";
  const append = ({ chunk }) => {
    text += chunk;
  };
  devtools.on("HeapProfiler.addHeapSnapshotChunk", append);
  await devtools.send("HeapProfiler.takeHeapSnapshot");
  devtools.off("HeapProfiler.addHeapSnapshotChunk", append);
  const { snapshot, nodes } = JSON.parse(text);
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  const counted = ["object", "closure"].map((type) => types.indexOf(type));
  return nodes.filter((value, index) => index % fields.length === 0 && counted.includes(value)).length;
}

for (const [library, steps] of Object.entries(rounds)) {
  test(`200 changes of the page by ${library} leave listeners, nodes and heap flat`, async ({
    page,
    open,
  }) => {
    test.slow();
    const site = await open(library, everything);
    const devtools = await page.context().newCDPSession(page);

    async function measureAfter(changes) {
      for (let done = 0; done < changes; done++) await steps[done % steps.length](site, page);
      await page.waitForFunction(() => document.querySelectorAll("is-land[ready]").length === 3);
      // The second collection takes what the first one's weak callbacks let go of.
      for (let times = 0; times < 2; times++) await devtools.send("HeapProfiler.collectGarbage");
      return {
        ...(await devtools.send("Memory.getDOMCounters")),
        objects: await countObjects(devtools),
        subscribers: await page.evaluate("$names.lc"),
      };
    }

    const before = await measureAfter(40);
    const after = await measureAfter(200);
    expect(after.subscribers).toBe(before.subscribers);
    // Leaking one thing in each round of four changes would add 50.
    expect(after.jsEventListeners - before.jsEventListeners).toBeLessThan(25);
    expect(after.nodes - before.nodes).toBeLessThan(25);
    expect(after.objects - before.objects).toBeLessThan(50);
  });
}
