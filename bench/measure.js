import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { brotliCompressSync } from "node:zlib";
import { chromiumOptions } from "../test/support/chromium.js";

const { chromium } = createRequire(new URL("../test/", import.meta.url))("playwright");

export const rounds = Number(process.env.ROUNDS ?? 15);
export const browser = await chromium.launch(chromiumOptions());

/** Serves `files`, a body by path, compressed. The page is isolated, which gives it a finer clock. */
async function serve(files) {
  const compressed = {};
  for (const path in files) compressed[path] = brotliCompressSync(files[path], { params: { 1: 9 } });
  const server = createServer(({ url }, response) => {
    if (!files[url]) return response.writeHead(404).end();
    response.writeHead(200, {
      "content-type": url.endsWith(".js") ? "text/javascript" : "text/html; charset=utf-8",
      "content-encoding": "br",
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
    });
    response.end(compressed[url]);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

async function runOnce(server, run) {
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable");
  const figures = await run({
    page,
    devtools,
    open: () => page.goto(`http://127.0.0.1:${server.address().port}/`),
    /** One of the browser's running totals, such as `TaskDuration`, in ms. */
    async total(name) {
      const { metrics } = await devtools.send("Performance.getMetrics");
      return metrics.find((metric) => metric.name === name).value * 1000;
    },
  });
  await page.close();
  if (errors.length) throw errors[0];
  return figures;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Runs each subject, `{ files, run }`, in a fresh page once per round, and gives it the `median` of each
 * figure that `run` returns. The order turns from round to round.
 */
export async function measure(subjects) {
  const servers = await Promise.all(subjects.map(({ files }) => serve(files)));
  const samples = subjects.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let step = 0; step < subjects.length; step++) {
      const index = (round + step) % subjects.length;
      samples[index].push(await runOnce(servers[index], subjects[index].run));
    }
  }
  for (const server of servers) server.close();
  return subjects.map((subject, index) => {
    const names = Object.keys(samples[index][0]);
    const medians = names.map((name) => [name, median(samples[index].map((figures) => figures[name]))]);
    return { ...subject, median: Object.fromEntries(medians) };
  });
}
