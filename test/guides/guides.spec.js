// Follows each set-up guide in an empty folder beside the packed tarball, and clicks what comes of it.
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { freePort } from "../../scripts/free-port.js";
import { test as base, expect } from "../packaging/projects.js";
import { folderRoutes } from "../support/folder.js";
import { djangoFolder } from "./django.js";
import { useDjangoForm } from "./django-form.js";
import { follow, readersEnv, startServer, stepsOf } from "./reader.js";

const standIns = () => join(import.meta.dirname, "stand-ins/bin");

/**
 * What each guide leaves to its reader: `tools` gives a folder for the PATH, and `deploy` serves the production
 * build. `onPort` makes the one change to a command, a free port in place of one that may be taken.
 */
const hosts = {
  rails: {
    tools: standIns,
    path: "/pages/home",
    deploy: ({ start }) => start("RAILS_ENV=production bin/rails server"),
    async alsoInProduction({ cwd, page, scripts }) {
      const preloads = await page
        .locator("[rel=modulepreload]")
        .evaluateAll((links) => links.map(({ href }) => href));
      // The lazy component, and `skerry` with it, come after the first press.
      const beforePress = scripts.slice(
        0,
        scripts.findIndex(({ url }) => url.includes("/likes")),
      );
      expect(beforePress.map(({ url }) => url).sort()).toEqual(preloads.sort());
      expect(readdirSync(join(cwd, "public/assets")).filter((name) => /skerry/.test(name))).toEqual([
        "skerry",
      ]);
    },
  },
  django: {
    tools: djangoFolder,
    onPort: (command, port) => `${command} ${port}`,
    async alsoInDevelopment({ cwd, env, page }) {
      await useDjangoForm(page);
      // Django finds imports by their look, so a message that quotes one would stop it.
      follow(
        [{ language: "sh", code: "python manage.py collectstatic --noinput; rm -r staticfiles" }],
        cwd,
        env,
      );
    },
    async deploy({ start, cwd, page }) {
      // Stands for the web server. It sends only hashed names, so that a missed import fails.
      const folder = join(cwd, "staticfiles");
      for (const file of readdirSync(folder, { recursive: true })) {
        if (!/\.[\da-f]{12}\.\w+$/.test(file) || file.startsWith("admin")) continue;
        await page.route(`**/static/${file}`, (route) => route.fulfill({ path: join(folder, file) }));
      }
      return start("PRODUCTION=1 python manage.py runserver --noreload");
    },
  },
  laravel: { tools: standIns, deploy: ({ start }) => start("php artisan serve") },
  astro: {
    async alsoInDevelopment({ cwd, page }) {
      const file = join(cwd, "src/elements/app-likes.js");
      const code = readFileSync(file, "utf8");
      writeFileSync(file, code.replace("String(count)", 'count + " likes"'));
      await expect(page.locator("app-likes output")).toHaveText("5 likes");
      writeFileSync(file, code);
    },
    deploy: ({ serveFolder }) => serveFolder("dist"),
  },
  eleventy: { deploy: ({ serveFolder }) => serveFolder("_site") },
};

const test = base.extend({
  /** An empty folder but for `skerry/` and the tarball. It has no space in its name, which Python's scripts need. */
  async home({ tarball }, use) {
    const home = mkdtempSync(join(tmpdir(), "skerry-guide-"));
    mkdirSync(join(home, "skerry"));
    copyFileSync(tarball, join(home, "skerry", basename(tarball)));
    await use(home);
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  },

  /** The servers that are running. They end before their folder goes. */
  async servers({ home: _ }, use) {
    const servers = [];
    await use(servers);
    await stopAll(servers);
  },
});

const stopAll = (servers) => Promise.all(servers.splice(0).map(({ stop }) => stop()));

/** Uses the page that every guide builds. Gives the scripts that it fetched, as `{ url, code }`. */
async function usePage(page, url) {
  const problems = [];
  const scripts = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => {
    const { url } = message.location();
    if (/error|warning/.test(message.type()) && !url.endsWith("/favicon.ico")) {
      problems.push(`${message.text()} (${url})`);
    }
  });
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") scripts.push(response);
  });
  const likesFetched = () => scripts.filter((script) => /likes[^/]*$/.test(script.url())).length;

  // Some servers print their address before they listen.
  await expect(() => page.request.get(url)).toPass({ timeout: 60_000 });
  await page.goto(url);
  await page.waitForFunction(() => customElements.get("sk-dialog"));
  await page.getByRole("button", { name: "Delivery" }).click();
  await expect(page.locator("sk-dialog dialog:modal")).toBeVisible();
  await expect(page.locator("sk-dialog dialog")).toHaveCSS("border-top-width", "0px");
  await page.getByRole("button", { name: "Close" }).click();
  await expect(page.locator("sk-dialog dialog")).toBeHidden();

  expect(likesFetched()).toBe(0);
  for (const total of ["4", "5"]) {
    await page.getByRole("button", { name: "Like" }).click();
    await expect(page.locator("app-likes output")).toHaveText(total);
  }
  expect(likesFetched()).toBe(1);
  expect(problems).toEqual([]);

  return Promise.all(scripts.map(async (script) => ({ url: script.url(), code: await script.text() })));
}

/** How many of `scripts` hold `text`. */
const holders = (scripts, text) => scripts.filter(({ code }) => code.includes(text)).length;

for (const [
  name,
  { tools, path = "/", onPort = (command) => command, deploy, alsoInDevelopment, alsoInProduction },
] of Object.entries(hosts)) {
  test(`the ${name} guide ends in a working page, in development and in production`, async ({
    home,
    servers,
    serve,
    context,
  }) => {
    test.setTimeout(600_000);
    const env = {
      ...readersEnv,
      PATH: [tools?.(home), readersEnv.PATH].filter(Boolean).join(delimiter),
      PYTHONUNBUFFERED: "1",
      ASTRO_TELEMETRY_DISABLED: "1",
      ASTRO_DISABLE_UPDATE_CHECK: "true",
      npm_config_prefer_offline: "true",
      npm_config_audit: "false",
    };
    const under = (...headings) => stepsOf(name).filter(({ heading }) => headings.includes(heading));
    const cwd = follow(under("Set up", "Write a page", "Add a form"), home, env);

    async function start(command) {
      servers.push(await startServer(onPort(command, await freePort()), cwd, env));
      return servers.at(-1);
    }
    function serveFolder(folder) {
      const routes = folderRoutes(join(cwd, folder));
      return serve({ ...routes, "/": routes["/index.html"] });
    }

    await test.step("development", async () => {
      for (const command of under("Develop")[0].code.trim().split("\n")) await start(command);
      const page = await context.newPage();
      const scripts = await usePage(page, servers.at(-1).url + path);
      expect(holders(scripts, "Did you mean"), "scripts with the development checks").toBeGreaterThan(0);
      await alsoInDevelopment?.({ cwd, env, page });
      await page.close();
      await stopAll(servers);
    });

    await test.step("production", async () => {
      follow(under("Build for production"), cwd, env);
      const page = await context.newPage();
      const { url } = await deploy({ start, serveFolder, cwd, page });
      const scripts = await usePage(page, url + path);
      expect(holders(scripts, "nanostoresGlobal"), "copies of nanostores").toBe(1);
      expect(holders(scripts, "is already defined"), "copies of the core").toBe(1);
      expect(holders(scripts, "Did you mean"), "scripts with the development checks").toBe(0);
      expect(holders(scripts, "tablist"), "scripts with the tabs, which the page lacks").toBe(0);
      await alsoInProduction?.({ cwd, page, scripts });
    });
  });
}
