import {
  counter,
  dialog,
  expect,
  names,
  preactIsland,
  tabs,
  templateIsland,
  test,
  turboVisit,
} from "./site.js";

/** Goes back to the copy in Turbo's cache. The server's page is emptied to prove that. */
async function goBack(page, site) {
  await expect(page.getByRole("heading", { name: "Other" })).toBeVisible();
  site.content = "";
  await page.goBack();
  await expect(page.locator("main")).toBeAttached();
}

async function leaveAndReturn(page, site) {
  await page.evaluate(turboVisit, ["/other", "advance"]);
  await goBack(page, site);
}

test.describe("Turbo Drive's Back", () => {
  test("restores props from the cached attributes", async ({ page, open }) => {
    const site = await open("Turbo", counter(1));
    await page.getByText("Add").click();
    await leaveAndReturn(page, site);
    await page.getByText("Add").click();
    await expect(page.locator("#total")).toHaveText("3 in all");
  });

  test("restores tabs, lists and views once each, and they work", async ({ page, open }) => {
    const site = await open("Turbo", tabs + names);
    await page.getByRole("tab", { name: "Two" }).click();
    await leaveAndReturn(page, site);
    await expect(page.getByRole("tabpanel", { name: "Two" })).toHaveText("Second");
    await page.getByRole("tab", { name: "Three" }).click();
    await expect(page.getByRole("tabpanel")).toHaveText(["Third"]);
    await page.evaluate(() => $names.set(["Grace", "Edsger"]));
    await expect(page.locator("li")).toHaveText(["Grace", "Edsger"]);
    await expect(page.locator("x-view")).toHaveText("Grace and Edsger");
  });

  test("starts islands and framework mounts again, and unpacks no template twice", async ({ page, open }) => {
    const site = await open(
      "Turbo",
      `${templateIsland}${preactIsland}<is-land on:visible>${counter(0)}</is-land>`,
    );
    await expect(page.locator("is-land[ready]")).toHaveCount(3);
    await leaveAndReturn(page, site);
    await page.getByText("Add").click();
    await expect(page.locator("#total")).toHaveText("1 in all");
    await page.getByText("2 likes").click();
    await expect(page.locator("#preact")).toHaveText("3 likes");
    await expect(page.getByText("Unpacked")).toHaveCount(1);
  });

  test("leaves no scroll lock and no half-open dialog after a link in a dialog", async ({ page, open }) => {
    const site = await open("Turbo", dialog);
    await page.getByText("Open").click();
    await expect(page.locator("body")).toHaveCSS("overflow", "hidden");
    await page.getByText("Leave").click();
    await expect(page.locator("body")).toHaveCSS("overflow", "visible");
    await goBack(page, site);
    await expect(page.locator("dialog")).toBeHidden();
    await expect(page.locator("body")).toHaveCSS("overflow", "visible");
    await page.getByText("Open").click();
    await expect(page.locator("dialog:modal")).toBeVisible();
  });
});

test("htmx 2's Back restores props from its copy of the page", async ({ page, open }) => {
  const site = await open("htmx 2", counter(1));
  await page.getByText("Add").click();
  await site.htmx("<h1>Other</h1>", { "hx-target": "#main", "hx-push-url": "/other" });
  await goBack(page, site);
  await page.getByText("Add").click();
  await expect(page.locator("#total")).toHaveText("3 in all");
});
