// Each file in walks/ is named for a tag, and exports its walks by mode. In `focus` walks the person tabs to the
// widget and its keys reach the page. In `browse` walks they read the page with Orca's own keys.
import { readdirSync } from "node:fs";
import { pageOf } from "./harness/site.js";
import { expect, test } from "./harness/test.js";

const modes = ["focus", "browse"];

/** The names of a folder's modules, without their extension. */
const modulesIn = (folder) =>
  readdirSync(new URL(folder, import.meta.url)).flatMap((file) => file.match(/^(.+)\.[jt]s$/)?.[1] ?? []);

const walks = {};
for (const name of modulesIn("walks/")) walks[`sk-${name}`] = await import(`./walks/${name}.js`);

test("every tag has a walk in each mode", () => {
  const tags = modulesIn("../../elements/").flatMap((name) => (name === "index" ? [] : `sk-${name}`));
  const isWalked = (tag, mode) =>
    Object.values(walks[tag]?.[mode] ?? {}).some(({ markup }) => markup.includes(`<${tag}`));
  expect(tags).toContain("sk-menu");
  expect(
    tags.flatMap((tag) => modes.flatMap((mode) => (isWalked(tag, mode) ? [] : `${tag}: ${mode}`))),
  ).toEqual([]);
});

for (const [tag, byMode] of Object.entries(walks)) {
  for (const mode of modes) {
    for (const [title, { markup, routes, steps }] of Object.entries(byMode[mode] ?? {})) {
      test(`${tag} in ${mode} mode ${title}`, async ({ serve, skerry, follow }) => {
        const { url } = await serve({ ...skerry.routes, "/": pageOf(markup), ...routes });
        await follow(url, steps);
      });
    }
  }
}
