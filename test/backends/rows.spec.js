// <sk-rows> around the markup of Django's formsets and Rails' helpers. What they save must be what the person saw.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import fc from "fast-check";
import { buildBrowser } from "../../scripts/build-browser.js";
import { freePort } from "../../scripts/free-port.js";
import { pythonWith } from "../../scripts/python.js";
import { root } from "../../scripts/run.js";
import { startServer } from "../guides/reader.js";
import { expect, test } from "../support/page.js";

const press = (within, name) => within.getByRole("button", { name }).click();

test.describe("a Django formset", () => {
  let folder;
  let server;

  test.beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "skerry-formset-"));
    await buildBrowser(folder);
    const env = { ...process.env, FOLDER: folder, PORT: await freePort(), PYTHONUNBUFFERED: "1" };
    server = await startServer(`${pythonWith("django")} test/backends/rows/formset.py`, root, env);
    // Django prints its address before it listens.
    await expect(() => fetch(server.url)).toPass();
  });

  test.afterAll(async () => {
    await server?.stop();
    rmSync(folder, { recursive: true, force: true });
  });

  const saved = (name) => ({ name, size: "s", scan: "" });
  const rowsOf = (page) => page.locator("[data-row]:visible");
  const start = (page) => page.locator("[data-add][type=button]").waitFor();

  /** Each step acts on the page, and on `seen`: the rows as the person should see them. `at` is one of those. */
  const steps = {
    async add({ page, seen, word }) {
      await press(page, "Add");
      await page.keyboard.type(word);
      seen.push(saved(word));
    },
    async type({ row, at, word }) {
      await row.getByLabel("Name").fill(word);
      at.name = word;
    },
    async choose({ row, at }) {
      await row.getByText("Large").click();
      at.size = "l";
    },
    async upload({ row, at, word }) {
      await row
        .getByLabel("Upload")
        .setInputFiles({ name: word, mimeType: "text/plain", buffer: Buffer.from(word) });
      at.scan = word;
    },
    async remove({ row, seen, at }) {
      await press(row, "Remove");
      seen.splice(seen.indexOf(at), 1);
    },
    async "empty and remove"(step) {
      await step.row.getByLabel("Name").clear();
      await steps.remove(step);
    },
    async "be refused"({ page, seen }) {
      await page.getByLabel("Refuse").check();
      await Promise.all([page.waitForEvent("load"), press(page, "Save")]);
      await start(page);
      for (const line of seen) line.scan = "";
    },
  };
  const step = fc.record({
    name: fc.constantFrom("add", "add", ...Object.keys(steps)),
    place: fc.nat(20),
  });

  for (const [deletes, seed] of [
    ["saved", 22],
    ["all", 23],
  ]) {
    test(`saves what was seen after random steps, with DELETE on ${deletes} rows`, async ({
      page,
      errors,
    }) => {
      test.setTimeout(300_000);
      page.setDefaultTimeout(30_000);
      const property = fc.asyncProperty(
        fc.array(step, { minLength: 10, maxLength: 16 }),
        async (sequence) => {
          await page.goto(`${server.url}/${deletes}/`);
          await start(page);
          const seen = [saved("Anchor"), saved("Buoy")];
          for (const [index, { name, place }] of sequence.entries()) {
            const at = place % seen.length;
            const act = seen.length ? steps[name] : steps.add;
            await act({ page, seen, at: seen[at], row: rowsOf(page).nth(at || 0), word: `w${index}` });
          }
          const shown = rowsOf(page).getByLabel("Name");
          expect(await shown.evaluateAll((all) => all.map((it) => it.value))).toEqual(
            seen.map((it) => it.name),
          );
          const [answer] = await Promise.all([page.waitForResponse(page.url()), press(page, "Save")]);
          expect(await answer.json()).toEqual(seen);
        },
      );
      await fc.assert(property, { seed: Number(process.env.SEED ?? seed), numRuns: 10, endOnFailure: true });
      expect(errors).toEqual([]);
    });
  }
});

test("Rails saves what was seen, after it has sent the form back", async ({ page, serve, errors }) => {
  const rails = (input) =>
    execFileSync("ruby", [join(import.meta.dirname, "rows/rails.rb")], { input, encoding: "utf8" });
  const whole = (body) => `<!doctype html><script type="module" src="/app.js"></script>${body}`;
  const { url } = await serve({
    "/": whole(rails("")),
    "/orders/1": async (request) => whole(rails(await text(request))),
    "/app.js": `import "skerry/elements/rows";`,
  });
  await page.goto(url);
  const rows = page.locator("[data-row]:visible");
  const product = rows.getByLabel("Product");

  await product.first().clear();
  await press(rows.first(), "Remove");
  for (const name of ["Compass", "Dinghy", "Kraken"]) {
    await press(page, "Add a line");
    await page.keyboard.type(name);
  }
  await press(rows.nth(2), "Remove");
  await press(page, "Save");

  await page.locator(".field_with_errors input").fill("Fender");
  await expect(rows).toHaveCount(3);
  await press(page, "Add a line");
  await page.keyboard.type("Gaff\n");
  const lines = ["Buoy", "Compass", "Fender", "Gaff"].map((name, index) => [index + 2, name]);
  await expect(page.locator("body")).toHaveText(JSON.stringify(lines));
  expect(errors).toEqual([]);
});
