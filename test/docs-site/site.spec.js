import { readExample } from "../../docs-site/lib/sources.js";
import { expect, test, violations } from "./support.js";

const brightness = (frame) =>
  frame.locator("html").evaluate((html) => Number(getComputedStyle(html).backgroundColor.match(/\d+/)[0]));

test("search finds a section by keyboard", async ({ page, site, problems }) => {
  await page.goto(`${site.url}refs/`);
  await page.keyboard.press("Control+k");
  await page.keyboard.type("debounce");
  const first = page.getByRole("dialog").getByRole("link").first();
  await expect(first).toContainText("Debounce and throttle");
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("ArrowDown");
  await expect(first).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await expect(page.getByRole("searchbox")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(`${site.url}events-and-effects/#debounce-and-throttle`);
  expect(problems).toEqual([]);
});

test("search takes markup and patterns as text, and closes for a result on the same page", async ({
  page,
  site,
  problems,
}) => {
  await page.goto(`${site.url}refs/`);
  await page.getByRole("button", { name: "Search" }).click();
  const dialog = page.getByRole("dialog");
  await page.getByRole("searchbox").fill("<b>(.*");
  await expect(dialog.getByRole("status")).toHaveText("Nothing found for “<b>(.*”");
  await page.getByRole("searchbox").fill("own descendants");
  await dialog.locator("[href$='refs/#own-descendants']").click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole("heading", { name: "Own descendants" })).toBeInViewport();
  expect(problems).toEqual([]);
});

test("search says when its index fails to load, and tries again", async ({ page, site }) => {
  await page.route("**/search.json", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto(site.url);
  await page.keyboard.press("Control+k");
  await expect(page.getByRole("dialog")).toContainText("did not load");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Control+k");
  await page.keyboard.type("props");
  await expect(page.getByRole("dialog").getByRole("link").first()).toHaveAttribute("href", "./props/");
});

test("an example runs, fits its frame, and copies the code that it runs", async ({ page, site, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(site.url);
  const example = page.locator("docs-example");
  const frame = example.frameLocator("iframe");
  await example.scrollIntoViewIfNeeded();
  await frame.getByRole("button").click();
  await expect(frame.getByRole("status")).toHaveText("4");

  await frame.locator("body").evaluate((body) => body.style.setProperty("height", "500px"));
  await expect(example.locator("iframe")).toHaveCSS("height", "500px");

  await example.getByRole("tab", { name: "JavaScript" }).click();
  await example.getByRole("button", { name: "Copy" }).click();
  await expect(example.getByRole("button", { name: "Copied" })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(readExample("counter").js);
});

test("the chosen theme reaches the examples and the next page", async ({ page, site }) => {
  await page.goto(`${site.url}props/`);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("progressbar")).toBeVisible();
  expect(await brightness(frame)).toBeGreaterThan(200);
  await page.getByRole("button", { name: "Dark theme" }).click();
  await expect.poll(() => brightness(frame)).toBeLessThan(50);
  await page.goto(`${site.url}refs/`);
  expect(await brightness(page)).toBeLessThan(50);
  await page.getByRole("button", { name: "Dark theme", pressed: true }).click();
  expect(await brightness(page)).toBeGreaterThan(200);
});

test("the lights on the home page are islands", async ({ page, site }) => {
  await page.goto(site.url);
  await expect(page.getByRole("button", { name: "on:idle" })).toContainText("woke");
  const last = page.getByRole("button", { name: "on:interaction" });
  await expect(last).toContainText("asleep");
  await last.click();
  await expect(last).toContainText("woke");
});

test("the outline follows the reader", async ({ page, site }) => {
  await page.goto(`${site.url}props/`);
  const link = page.getByRole("navigation", { name: "On this page" }).getByRole("link", { name: "JSON" });
  await link.click();
  await expect(link).toHaveAttribute("aria-current", "location");
});

test.describe("on a phone with JavaScript off", () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 375, height: 700 } });

  test("the menu works, all the code shows, and no dead control does", async ({ page, site }) => {
    await page.goto(site.url);
    await page.getByRole("button", { name: "Contents" }).click();
    await page.getByRole("navigation", { name: "Manual" }).getByRole("link", { name: "Props" }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Props");
    await expect(page.locator("docs-example pre:visible")).toHaveCount(3);
    await expect(page.getByRole("button")).toHaveCount(1);
  });
});
