// `npm run test:versions [sets…]`: runs the tests of the adapters on the old peers in each folder of test/versions.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { install } from "./install.js";
import { root } from "./run.js";
import { playwright, useEveryCore, webTestRunner } from "./test-tools.js";

const named = process.argv.slice(2);
const sets = named.length ? named : readdirSync(join(root, "test/versions"));

if (!named.length) useEveryCore();

for (const set of sets) {
  const folder = `test/versions/${set}`;
  const { devDependencies, lacking = {} } = JSON.parse(
    readFileSync(join(root, folder, "package.json"), "utf8"),
  );
  const peers = Object.keys(devDependencies);
  console.log(`\n${peers.map((name) => `${name} ${devDependencies[name]}`).join(", ")}`);

  install(".", "test", folder);
  process.env.PEERS = folder;
  if (peers.includes("lit-html")) webTestRunner("test/lit/view.test.js");
  // `lacking` names, for each framework, the tests of what that version does not have.
  const leftOut = Object.entries(lacking).map(([name, titles]) => ` ${name} .*(${titles.join("|")})`);
  playwright(
    "test/frameworks/",
    `--grep=\\.spec\\.js (${peers.join("|")}) `,
    ...(leftOut.length ? [`--grep-invert=${leftOut.join("|")}`] : []),
  );
}
