// Packs and installs Skerry as a user would, in folders outside the checkout.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/run.js";
import { test as base } from "../support/page.js";

export { expect } from "../support/page.js";

/** The optional peers, and what a TypeScript user adds for them. */
const peers = ["lit-html", "preact", "react", "react-dom", "svelte", "vue", "valibot", "@types"];

// `npm run` describes the checkout in these variables, and a nested npm would act on them.
const inherited = /^npm_(package_|lifecycle_|config_(local_prefix|omit_lockfile))/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));

/** Runs a command in `cwd` and returns what it printed. Throws, with all of that, if it fails. */
export function output(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

const npm = (cwd, ...args) => output(cwd, "npm", ...args, "--prefer-offline", "--no-audit", "--no-fund");

/** A repository whose one commit is the work tree, so that uncommitted changes are tested too. */
function commitWorkTree(folder) {
  const listed = output(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of listed.split("\0").filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), join(folder, file));
  }
  const settings = ["user.name=test", "user.email=test@localhost", "commit.gpgsign=false"];
  const git = (...args) => output(folder, "git", ...settings.flatMap((setting) => ["-c", setting]), ...args);
  git("init");
  git("add", ".");
  git("commit", "--message", "Work tree");
  return folder;
}

function installInto(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  npm(folder, "install", source);
  cpSync(join(import.meta.dirname, "app"), folder, { recursive: true });
  return folder;
}

/** Wraps the maker of a fixture that all tests share. A cold npm cache makes some of them slow. */
const once = (make) => [make, { scope: "worker", timeout: 600_000 }];

/** `test` with the `tarball` file and the project folders `fromTarball`, `fromGit` and `withPeers`. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  scratch: once(async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "skerry packaging "));
    await use(folder);
    rmSync(folder, { recursive: true });
  }),

  repository: once(({ scratch }, use) => {
    const folder = commitWorkTree(join(scratch, "skerry"));
    npm(folder, "ci", "--ignore-scripts");
    return use(folder);
  }),

  tarball: once(({ repository }, use) => {
    npm(repository, "pack");
    const name = readdirSync(repository).find((name) => name.endsWith(".tgz"));
    return use(join(repository, name));
  }),

  fromTarball: once(({ scratch, tarball }, use) => use(installInto(join(scratch, "from-tarball"), tarball))),

  fromGit: once(({ scratch, repository }, use) =>
    use(installInto(join(scratch, "from-git"), `git+${pathToFileURL(repository)}`)),
  ),

  withPeers: once(({ scratch, tarball }, use) => {
    const folder = installInto(join(scratch, "with-peers"), tarball);
    for (const name of peers)
      symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name));
    return use(folder);
  }),
});
