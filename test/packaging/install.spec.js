import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, createServer } from "vite";
import { freePort } from "../../scripts/free-port.js";
import { folderRoutes } from "../support/folder.js";
import { expectCounter } from "./counter.js";
import { expect, test } from "./projects.js";

const ways = {
  "the tarball": test.extend({ project: ({ fromTarball }, use) => use(fromTarball) }),
  "a git URL": test.extend({ project: ({ fromGit }, use) => use(fromGit) }),
};

for (const [way, test] of Object.entries(ways)) {
  test.describe(`installed from ${way}`, () => {
    test("brings nothing but nanostores and the schema types", ({ project }) => {
      const { packages } = JSON.parse(readFileSync(join(project, "node_modules/.package-lock.json"), "utf8"));
      expect(Object.keys(packages).sort()).toEqual(
        ["@standard-schema/spec", "nanostores", "skerry"].map((name) => `node_modules/${name}`),
      );
    });

    test("runs the counter from a Vite build", async ({ project, page, serve, errors }) => {
      await build({ root: project, configFile: false, logLevel: "error" });
      const { url } = await serve(folderRoutes(join(project, "dist")));
      await page.goto(`${url}/index.html`);
      await expectCounter(page, errors);
    });

    test("runs the counter from Vite's development server", async ({ project, page, errors }) => {
      const server = { host: "127.0.0.1", port: await freePort(), watch: null };
      const vite = await createServer({ root: project, configFile: false, logLevel: "error", server });
      try {
        await vite.listen();
        await page.goto(vite.resolvedUrls.local[0]);
        await expectCounter(page, errors);
      } finally {
        await vite.close();
      }
    });

    test("runs the counter from plain files", async ({ project, page, serve, errors }) => {
      const { url } = await serve({
        ...folderRoutes(project),
        "/main.js": Buffer.from(`
          import "./node_modules/skerry/dist/browser/island.js";
          import "./node_modules/skerry/dist/browser/live.js";
          import { computed, define } from "./node_modules/skerry/dist/browser/skerry.js";
          import { defineCounter } from "./counter.js";
          defineCounter({ define, computed });`),
      });
      await page.goto(`${url}/index.html`);
      await expectCounter(page, errors);
    });
  });
}
