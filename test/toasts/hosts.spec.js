// Messages and rows under the real htmx and Turbo, and the browser's own Back.
import { expect, test } from "../support/page.js";

const libraries = {
  Turbo: "@hotwired/turbo/dist/turbo.es2017-umd.js",
  "htmx 2": "htmx2/dist/htmx.js",
  "htmx 4": "htmx.org/dist/htmx.js",
};
const whole = (library, body) => `<!doctype html><html lang="en"><title>Page</title>
  ${library ? `<script src="/test/node_modules/${libraries[library]}?raw"></script>` : ""}
  <script type="module" src="/app.js"></script><body>${body}`;
const app = { "/app.js": `import "skerry/elements";` };
const toasts = (content = "") => `<sk-toasts id="toasts" duration="0">${content}</sk-toasts>`;
const dismiss = (page) => page.getByRole("button", { name: "Dismiss" });

for (const library of ["htmx 2", "htmx 4"]) {
  test(`${library} sends messages out of band while a dialog is open, and as it goes`, async ({
    page,
    serve,
    errors,
  }) => {
    const message = (text) => `<div hx-swap-oob="beforeend:#toasts"><p>${text}</p></div>`;
    const { url } = await serve({
      ...app,
      "/": whole(
        library,
        `${toasts()}<div id="modal"><sk-dialog open><dialog aria-label="Edit">
        <button hx-post="/keep" hx-swap="none">Keep</button>
        <button hx-post="/done" hx-target="#modal">Done</button></dialog></sk-dialog></div>`,
      ),
      "/keep": message("Kept."),
      "/done": `<span></span>${message("Done.")}`,
    });
    await page.goto(url);
    for (const count of [1, 2]) {
      await page.getByRole("button", { name: "Keep" }).click();
      await expect(dismiss(page)).toHaveCount(count);
    }
    await dismiss(page).first().click();
    await page.getByRole("button", { name: "Done" }).click();
    await expect(page.locator("#toasts p")).toHaveText(["Kept.", "Done."]);
    expect(errors).toEqual([]);
  });
}

for (const library of ["Turbo", "htmx 2", ""]) {
  test(`Back does not show a message again under ${library || "no library"}`, async ({ page, serve }) => {
    const { url, requests } = await serve({
      ...app,
      "/"(_, response) {
        response.setHeader("cache-control", "private");
        return whole(library, `${toasts("<p>Saved.</p>")}<a href="/next" hx-boost="true">Next</a>`);
      },
      "/next": whole(library, "<h1>Next page</h1>"),
    });
    await page.goto(url);
    await expect(page.locator("[aria-live]")).toHaveText("Saved.");
    await page.getByRole("link").click();
    await expect(page.getByRole("heading")).toBeVisible();
    if (library === "Turbo")
      await page.waitForFunction(() => Turbo.session.view.snapshotCache.has(new URL("/", location)));
    await page.goBack();
    await expect(page.locator("#toasts[data-toasts]")).toBeEmpty();
    await expect(page.getByText("Saved.")).toHaveCount(0);
    expect(requests.filter((path) => path === "/")).toHaveLength(1);
  });
}

test("a Turbo Stream adds a message", async ({ page, serve }) => {
  await page.goto((await serve({ ...app, "/": whole("Turbo", toasts()) })).url);
  await page.evaluate(() =>
    Turbo.renderStreamMessage(
      `<turbo-stream action="append" target="toasts"><template><p>Saved.</p></template></turbo-stream>`,
    ),
  );
  await expect(page.locator("[aria-live=polite]")).toHaveText("Saved.");
  await dismiss(page).click();
  await expect(page.locator("#toasts")).toBeEmpty();
});

for (const library of ["htmx 2", "htmx 4"]) {
  test(`${library} works in a new row, and after it is renumbered`, async ({ page, serve }) => {
    const { url } = await serve({
      ...app,
      "/": whole(
        library,
        `<form><sk-rows><input type="hidden" name="lines-TOTAL_FORMS" value="0"><template><p data-row>
        <input name="lines-__prefix__-qty"><output id="price-__prefix__"></output>
        <button type="button" hx-get="/price?row=__prefix__" hx-target="#price-__prefix__">Price</button>
        <button data-remove>Remove</button></p></template><button data-add>Add</button></sk-rows></form>`,
      ),
      "/price": (_, __, { searchParams }) => `Row ${searchParams.get("row")}`,
    });
    await page.goto(url);
    const button = (name) => page.getByRole("button", { name });
    for (const _ of [1, 2]) await button("Add").click();
    await button("Price").last().click();
    await expect(page.locator("output")).toHaveText(["", "Row 1"]);
    await button("Remove").first().click();
    await button("Price").click();
    await expect(page.locator("output")).toHaveText(["Row 0"]);
  });
}

test("after Back, the rows that are posted are those that are seen", async ({ page, serve }) => {
  const row = (
    n,
  ) => `<p data-row><input name="lines-${n}-qty"><input type="checkbox" name="lines-${n}-DELETE" hidden>
    <button data-remove>Remove</button></p>`;
  const { url } = await serve({
    ...app,
    "/"(_, response) {
      response.setHeader("cache-control", "private");
      return whole(
        "",
        `<form action="/next"><input type="hidden" name="lines-TOTAL_FORMS" value="2">
        <sk-rows>${row(0)}${row(1)}<template>${row("__prefix__")}</template><button data-add>Add</button></sk-rows>
        <button>Save</button></form>`,
      );
    },
    "/next": "<h1>Next page</h1>",
  });
  await page.goto(url);
  for (const name of ["Add", "Remove", "Save"]) await page.getByRole("button", { name }).first().click();
  await expect(page.getByRole("heading")).toBeVisible();
  await page.goBack();
  await page.locator("[data-add][type=button]").waitFor();
  const seen = await page.locator("[data-row]:visible").count();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("heading")).toBeVisible();
  const posted = new URL(page.url()).searchParams;
  const deleted = [...posted.keys()].filter((name) => name.endsWith("DELETE"));
  expect(posted.get("lines-TOTAL_FORMS") - deleted.length).toBe(seen);
});
