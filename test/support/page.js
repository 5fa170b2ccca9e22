import { spawn } from "node:child_process";
import { test as base } from "playwright/test";
import { root } from "../../scripts/run.js";
import { startServer } from "./server.js";

export { expect } from "playwright/test";

/** Playwright's `test`, with `serve(routes)` (see `startServer`) and the page's uncaught `errors`. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async serve({}, use) {
    const servers = [];
    await use(async (routes) => {
      const server = await startServer(routes);
      servers.push(server);
      return server;
    });
    for (const server of servers) server.close();
  },

  async errors({ page }, use) {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(errors);
  },
});

/** Runs a command that starts a server, on a free port, and gives the address it prints and a `stop`. */
export function startCommand(command, args, options) {
  const child = spawn(command, args, {
    cwd: root,
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
    ...options,
    env: { ...process.env, PORT: "0", ...options?.env },
  });
  return new Promise((resolve, reject) => {
    let printed = "";
    let complaints = "";
    child.stdout.on("data", (chunk) => {
      printed += chunk;
      const url = printed.match(/http:\/\/127\.0\.0\.1:\d+\S*(?=\s)/)?.[0];
      if (url) resolve({ url, stop: () => process.kill(-child.pid) });
    });
    child.stderr?.on("data", (chunk) => {
      complaints += chunk;
    });
    child.on("error", reject);
    child.on("exit", (code) => reject(new Error(`${command} ended with ${code}:\n${printed}${complaints}`)));
  });
}
