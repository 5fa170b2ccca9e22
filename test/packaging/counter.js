import { expect } from "../support/page.js";

/** Checks that the counter of app/index.html works, and that the island and live entries took effect. */
export async function expectCounter(page, errors) {
  await expect(page.locator("is-land")).toHaveAttribute("ready");
  await expect(page.locator("output")).toHaveText("Count: 3");
  await page.getByRole("button").click();
  await expect(page.locator("output")).toHaveText("Count: 4");

  await page.getByRole("button").evaluate((button) => button.replaceWith(button.cloneNode(true)));
  await page.getByRole("button").click();
  await expect(page.locator("output")).toHaveText("Count: 5");
  expect(errors).toEqual([]);
}
