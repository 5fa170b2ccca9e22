// `npm run bench [workloads…]`. ROUNDS sets how often each is run; PEERS=0 leaves out most peers' counters.
import { cpus } from "node:os";
import { install } from "../scripts/install.js";
import { table } from "./table.js";

const workloads = "counters markup islands growth first-click widgets select rows wire sizes check".split(
  " ",
);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : workloads;
const unknown = chosen.find((name) => !workloads.includes(name));
if (unknown) throw new Error(`No workload "${unknown}": expected one of ${workloads.join(", ")}`);

install(".", "test", "bench");
const { browser, rounds } = await import("./measure.js");

// A workload gives rows for the common table, or whole tables of its own as text.
const results = [];
try {
  for (const name of chosen) {
    console.error(`Measuring ${name}…`);
    const { run } = await import(`./workloads/${name}.js`);
    results.push(...(await run()));
  }
} finally {
  await browser.close();
}

console.log(
  `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, medians of ${rounds} rounds\n`,
);
const rows = results.filter(Array.isArray);
if (rows.length) results.push(table(["Measure", "Subject", "Result", "Ratio"], rows));
console.log(results.filter((result) => typeof result === "string").join("\n\n"));

// React's server renderer leaves a message port open.
process.exit();
