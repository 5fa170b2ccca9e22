// `npm run example django`: puts Skerry in the examples' static folder and starts that back end.
// With `--development` after the name, the page gets Skerry's development build.
import { spawn } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { freePort } from "./free-port.js";
import { install } from "./install.js";
import { pythonWith } from "./python.js";
import { root } from "./run.js";

const examples = {
  django: { needs: "Python and Django", command: () => [pythonWith("django"), "app.py"] },
  jinja: { needs: "Python and Jinja", command: () => [pythonWith("jinja2"), "app.py"] },
  php: {
    needs: "PHP and Twig",
    command: (address) => ["php", "-S", address, "-t", "../shared", "index.php"],
  },
  ruby: { needs: "Ruby and WEBrick", command: () => ["ruby", "app.rb"] },
  go: { needs: "Go", command: () => ["go", "run", "main.go"] },
  "back-office": {
    needs: "Python and Django",
    command: () => [pythonWith("django"), "app.py"],
    prepare: prepareBackOffice,
  },
};

function fail(message) {
  console.error(message);
  process.exit(1);
}

async function buildInto(vendor) {
  install(".");
  const { buildBrowser } = await import("./build-browser.js");
  await buildBrowser(join(vendor, "skerry"), { development: process.argv.includes("--development") });
}

/** Gives the back office a folder for its data: the one that DATA names, or one that goes when it stops. */
async function prepareBackOffice() {
  install("examples/back-office");
  const DATA = resolve(process.env.DATA || mkdtempSync(join(tmpdir(), "skerry-back-office-")));
  if (!process.env.DATA) process.on("exit", () => rmSync(DATA, { recursive: true, force: true }));
  await buildInto(join(DATA, "vendor"));
  return { DATA };
}

async function copyLibraries() {
  const vendor = join(root, "examples/shared/vendor");
  await buildInto(vendor);
  copyFileSync(join(root, "node_modules/valibot/dist/index.min.mjs"), join(vendor, "valibot.js"));
}

async function firstAnswer(url) {
  for (;;) {
    const response = await fetch(url).catch(() => delay(100));
    if (response) return response;
  }
}

const name = process.argv[2];
if (!Object.hasOwn(examples, name)) fail(`Usage: npm run example <${Object.keys(examples).join("|")}>`);
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit());
const env = await (examples[name].prepare ?? copyLibraries)();

const { PORT } = process.env;
const port = await freePort(Number(PORT || 8000)).catch((error) => fail(`PORT="${PORT}": ${error.message}`));
const address = `127.0.0.1:${port}`;
const [command, ...args] = examples[name].command(address);
const hint = `The ${name} example needs ${examples[name].needs}. On Debian 12, .ci/install-system installs it all.`;

const server = spawn(command, args, {
  cwd: join(root, "examples", name),
  env: { ...process.env, ...env, PORT: port },
  // Some servers print their address before they listen, so standard output is kept for the line below.
  stdio: ["ignore", process.stderr, process.stderr],
});
server.on("error", (error) => fail(`${error.message}\n${hint}`));
server.on("exit", (code) => (code ? fail(hint) : process.exit()));
process.on("exit", () => server.kill());

const response = await firstAnswer(`http://${address}/`);
if (!response.ok) fail(`The page answered with status ${response.status}.\n${hint}`);
console.log(`The ${name} example is at http://${address}/`);
