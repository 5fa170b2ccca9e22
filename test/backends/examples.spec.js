// The same checks against the page that each real template engine renders.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/run.js";
import { expect, startCommand, test } from "../support/page.js";

const { reviews, ...order } = JSON.parse(readFileSync(join(root, "examples/shared/product.json"), "utf8"));
const engines = { django: "Django", jinja: "Jinja", php: "Twig", ruby: "ERB", go: "html/template" };

const propsOf = (locator, names) =>
  locator.evaluate((element, names) => Object.fromEntries(names.map((name) => [name, element[name]])), names);

// A language that writes 12000 as 12.000, for the engine that follows the visitor's.
test.use({ locale: "de-DE" });

for (const [example, engine] of Object.entries(engines)) {
  test.describe(example, () => {
    let server;

    test.beforeAll(async () => {
      const stdio = ["ignore", "pipe", "pipe"];
      server = await startCommand(process.execPath, ["scripts/example.js", example], { stdio });
    });
    test.afterAll(() => server?.stop());

    test.beforeEach(async ({ page, errors }) => {
      await page.goto(server.url);
      await expect(page.locator("footer")).toContainText(engine);
      await expect(page.locator("is-land")).toHaveAttribute("ready");
      expect(errors).toEqual([]);
    });

    test("passes text, numbers, booleans, nothing and JSON unchanged", async ({ page }) => {
      expect(await propsOf(page.locator("x-order"), Object.keys(order))).toStrictEqual(order);
      expect(await propsOf(page.locator("x-reviews"), ["reviews"])).toStrictEqual({ reviews });
    });

    test("answers input, and keeps the data as text", async ({ page, errors }) => {
      await expect(page.getByLabel("Gift wrap")).toBeChecked();
      await page.getByLabel("Quantity").fill("2");
      await page.getByLabel("Express delivery").check();
      await expect(page.locator("output")).toHaveText("2514.00");
      await page.getByRole("button", { name: "Add to basket" }).click();
      await expect(page.locator("p[role=status]")).toHaveText(`Added 2 × ${order.name}`);
      expect(await page.locator("h1").textContent()).toBe(order.name);

      for (const { text } of reviews) {
        await expect(page.locator("blockquote")).toHaveJSProperty("textContent", text);
        await expect(page.locator("b, img, brass")).toHaveCount(0);
        await page.getByRole("button", { name: "Next review" }).click();
      }
      await expect(page.locator("script")).toHaveCount(2);
      expect(errors).toEqual([]);
    });
  });
}
