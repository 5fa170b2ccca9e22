import { createRequire } from "node:module";
import { expect, startCommand, test } from "../support/page.js";

const axe = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
let site;

test.beforeAll(async () => {
  test.setTimeout(600_000);
  site = await startCommand("npm", ["start"]);
});
test.afterAll(() => site?.stop());

const open = (page) => page.goto(new URL("examples/shop/", site.url).href);
const card = (page, condition) => page.locator("wake-time", { hasText: condition });
const product = (page, name) => page.getByRole("form", { name });

test("is linked from the page that npm start prints", async ({ page }) => {
  await page.goto(site.url);
  await page.locator('main a[href*="examples/shop"]').first().click();
  await expect(page).toHaveTitle(/Harbour Stores/);
});

test("does not request a waiting island's module, and counts the click that does", async ({
  page,
  errors,
}) => {
  const requested = [];
  page.on("request", (request) => requested.push(request.url().split("/").pop()));
  await open(page);
  await expect(card(page, "on:delay")).toContainText("Woke after");
  expect(requested).toContain("cart.js");
  expect(requested).not.toContain("knock.js");

  await page.getByRole("button", { name: "Knock" }).click();
  await expect(page.getByRole("button", { name: "Knock" })).toHaveText("Knock 1");
  expect(requested).toContain("knock.js");
  expect(errors).toEqual([]);
});

test("wakes each island on its own condition", async ({ page }) => {
  await page.setViewportSize({ width: 1200, height: 600 });
  await open(page);
  for (const condition of ["on:load", "on:idle", "on:delay", "on:save-data"]) {
    await expect(card(page, condition)).toContainText("Woke after");
  }
  const wakers = {
    "on:visible": () => card(page, "on:visible").scrollIntoViewIfNeeded(),
    "on:media": () => page.setViewportSize({ width: 400, height: 600 }),
    "on:interaction": () => page.getByRole("button", { name: "Knock" }).focus(),
    async "on:cart"() {
      await product(page, "Enamel mug").getByLabel("Quantity").fill("3");
      await page.keyboard.press("Enter");
    },
  };
  for (const [condition, wake] of Object.entries(wakers)) {
    await expect(card(page, condition)).toContainText("Asleep");
    await wake();
    await expect(card(page, condition)).toContainText("Woke after");
  }
});

test("fills and empties the cart by keyboard alone", async ({ page, errors }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await open(page);
  await page.locator('[role="toolbar"] [tabindex="0"]').waitFor();
  await press("Tab", "Tab", "Tab", "ArrowRight", "ArrowRight", "Enter");
  await expect(page.locator("shop-product:visible h3")).toHaveText(["Heather honey"]);

  await press("Tab", "Tab", "Tab", "Enter", "Enter", "Tab", "Enter");
  const cart = page.getByRole("button", { name: /^Cart/ });
  await expect(cart).toHaveText("Cart 3");

  await cart.focus();
  await press("Enter");
  const dialog = page.getByRole("dialog", { name: "Your cart" });
  await expect(dialog).toContainText("3 × Heather honey€36.00");
  await press("Tab", "Enter");
  await expect(dialog).toContainText("Total €0.00");
  await press("Escape");
  await expect(cart).toBeFocused();
  await expect(cart).toHaveText("Cart 0");
  expect(errors).toEqual([]);
});

for (const colorScheme of ["light", "dark"]) {
  test(`passes axe-core in the ${colorScheme} theme, with the cart closed and open`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await open(page);
    await page.addScriptTag({ path: axe });
    const violations = () => page.evaluate(async () => (await window.axe.run()).violations);
    await product(page, "Heather honey").getByRole("button", { name: "Add to cart" }).click();
    await page.getByText("1 in your cart").waitFor();
    expect(await violations()).toEqual([]);
    await page.getByRole("button", { name: /^Cart/ }).click();
    await page.getByRole("dialog").waitFor();
    expect(await violations()).toEqual([]);
  });
}

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("shows every product with its price", async ({ page }) => {
    await open(page);
    await expect(page.locator(".price:visible")).toHaveText(["€9.50", "€7.00", "€12.00", "€16.00"]);
  });
});
