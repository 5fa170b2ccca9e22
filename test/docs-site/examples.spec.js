import { expect, test } from "./support.js";

/** What a reader does with each example of the pages on components and islands, and what they must see. */
const uses = {
  async props(page) {
    for (const [name, level] of [
      ["store.set", 9],
      ["setAttribute", 2],
      ["gauge.level", 6],
    ]) {
      await page.getByRole("button", { name }).click();
      await expect(page.getByRole("definition")).toHaveText([`"${level}"`, `${level}`, `${level}`]);
    }
  },

  async "packing-list"(page) {
    await page.getByLabel("Item").fill("<b>Flask</b>");
    await page.keyboard.press("Enter");
    await page.getByLabel("<b>Flask</b>").check();
    await expect(page.getByRole("status")).toHaveText("2 of 3 packed");
  },

  async booking(page) {
    await page.getByLabel("Seats").fill("3");
    await page.getByLabel("Saloon").check();
    await page.getByLabel("Bring a bicycle").check();
    await expect(page.locator("strong")).toHaveText("£58");
    await page.getByRole("button", { name: "Reset" }).click();
    await expect(page.locator("strong")).toHaveText("£24");
  },

  async mask(page) {
    await page.getByRole("textbox").press("End");
    await page.keyboard.type("9x0");
    await expect(page.getByRole("textbox")).toHaveValue("1234 5678 90");
    await expect(page.getByRole("code")).toHaveText("1234567890");
  },

  async stopwatch(page) {
    await expect(page.locator("x-stopwatch")).not.toHaveAttribute("seconds", "0");
    await page.getByRole("button", { name: "Remove" }).click();
    const cleanup = await page.getByRole("status").textContent();
    expect(cleanup).toMatch(/^Cleanup ran at [1-9]/);
    await page.getByRole("button", { name: "Put back" }).click();
    await expect(page.getByRole("status")).toHaveText(cleanup.replace("Cleanup", "Setup"));
  },

  async islands(page) {
    await expect(page.getByText("Fetched clock.js")).toBeVisible();
    await expect(page.getByText("Fetched likes.js")).toHaveCount(0);
    await page.getByRole("button", { name: "Like" }).click();
    await expect(page.getByText("Fetched likes.js")).toBeVisible();
    await expect(page.getByText("42", { exact: true })).toBeVisible();
  },
};

for (const [name, use] of Object.entries(uses)) {
  test(`the ${name} example does what it says`, async ({ page, site, problems }) => {
    await page.goto(`${site.url}examples/${name}.html`);
    await use(page);
    expect(problems).toEqual([]);
  });
}
