// Every attachment and ready-made element, used in every situation that a real page puts it in.
// A widget joins with one row in any file of `rows/`; `row.js` says what a row holds.
import { readdirSync } from "node:fs";
import { entries } from "../../scripts/entries.js";
import { bundle } from "../support/modules.js";
import { expect } from "../support/page.js";
import { createSite } from "./site.js";
import { routed, situations } from "./situations.js";
import { test } from "./stage.js";

const folder = new URL("rows/", import.meta.url);
const files = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder))));
const rows = files.flatMap((file) => file.default);

for (const row of rows) {
  test.describe(row.name, () => {
    const isTag = /^\w+-/.test(row.name);
    for (const [name, run] of Object.entries({ ...situations, ...(isTag && routed) })) {
      test(name, async ({ stage }) => {
        const site = createSite(stage, row);
        await run(site, row);
        expect(site.errors).toEqual([]);
      });
    }
  });
}

test("every attachment and every element has a row", async () => {
  const source = await bundle(
    `export * from ${JSON.stringify(entries["skerry/attachments"])}; import "skerry/elements";`,
  );
  const names = [...source.matchAll(/define\w*\("(sk-[\w-]+)"\)|^ {2}(attach\w+|announce),?$/gm)].map(
    ([, tag, attachment]) => tag ?? attachment,
  );
  expect(names).toEqual(expect.arrayContaining(["attachTabs", "sk-tabs"]));
  expect(rows.map(({ name }) => name.split(",")[0])).toEqual(expect.arrayContaining(names));
});
