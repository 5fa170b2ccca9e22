// The manual's recipes show only code that is run: excerpts of what the other tests here drive, and HTML that these do.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { contents } from "../../docs-site/contents.js";
import { root } from "../../scripts/run.js";
import { stepsOf } from "../guides/reader.js";
import { expect, test } from "../support/page.js";

const unindented = (code) => `\n${code.trim().replace(/^ +|\r/gm, "")}\n`;

const sources = ["examples/back-office/office", "test/backends/rows"]
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => join(root, folder, file)),
  )
  .filter((file) => /\.(py|html|css|rb|erb)$/.test(file))
  .map((file) => unindented(readFileSync(file, "utf8")));

const isForTurbo = ({ heading }) => /Turbo$/.test(heading);

for (const name of Object.keys(contents.Recipes)) {
  test(`the code in ${name} is taken from code that is run`, () => {
    const excerpts = stepsOf(name).filter((step) => !isForTurbo(step));
    expect(excerpts.length).toBeGreaterThan(0);
    expect(
      excerpts.filter(({ code }) => !sources.some((source) => source.includes(unindented(code)))),
    ).toEqual([]);
  });
}

test("the recipes for Turbo work as they are printed", async ({ page, serve, errors }) => {
  const [list, dialog, accepted, flash, ...others] = Object.keys(contents.Recipes)
    .flatMap(stepsOf)
    .filter(isForTurbo)
    .map(({ code }) => code);
  expect(others).toEqual([]);
  const { url } = await serve({
    "/": `<!doctype html><script src="/test/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js?raw"></script>
      <script type="module" src="/app.js"></script><body>${list}<sk-toasts id="toasts"></sk-toasts>`,
    "/app.js": `import "skerry/elements";`,
    "/orders/7/edit": dialog,
    async "/orders/7"(request, response) {
      if ((await text(request)) === "reference=B-7") {
        response.setHeader("content-type", "text/vnd.turbo-stream.html");
        return accepted + flash;
      }
      response.statusCode = 422;
      return dialog.replace("</p>", "Taken.</p>");
    },
  });
  await page.goto(url);
  const [link, field] = [page.getByRole("link", { name: "Edit" }), page.getByLabel("Reference")];

  await link.click();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(field).toHaveAccessibleDescription("Taken.");
  await expect(field).toBeFocused();
  await field.fill("B-7");
  await field.press("Enter");

  await expect(page.locator("#order_7")).toHaveText("B-7");
  await expect(page.locator("#toasts [data-toast]")).toHaveText("Saved.");
  await expect(link).toBeFocused();
  await link.click();
  await expect(field).toBeFocused();
  expect(errors).toEqual([]);
});
