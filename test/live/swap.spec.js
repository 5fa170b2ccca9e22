import { counter, counterParts, expect, tabs, test } from "./site.js";

const htmx = {
  replace: (site, id, html) => site.htmx(html, { "hx-target": `#${id}`, "hx-swap": "outerHTML" }),
  update: (site, id, html) => site.htmx(html, { "hx-target": `#${id}`, "hx-swap": "innerHTML" }),
  append: (site, id, html) => site.htmx(html, { "hx-target": `#${id}`, "hx-swap": "beforeend" }),
};
const streams = Object.fromEntries(
  Object.keys(htmx).map((action) => [
    action,
    (site, id, html) => site.stream(`action="${action}" target="${id}"`, html),
  ]),
);

/** Clicks each button once: the total shows whether each has exactly one listener. */
async function clickAll(page) {
  for (const button of await page.getByRole("button", { name: "Add" }).all()) await button.click();
}

for (const [library, swaps] of Object.entries({ "htmx 2": htmx, "htmx 4": htmx, Turbo: streams })) {
  test.describe(library, () => {
    test("a whole new component starts from the server's props", async ({ page, open }) => {
      const site = await open(library, counter(1));
      await clickAll(page);
      await swaps.replace(site, "counter", counter(10));
      await clickAll(page);
      await expect(page.locator("#total")).toHaveText("11 in all");
    });

    test("a component whose refs are swapped keeps its state", async ({ page, open }) => {
      const site = await open(library, counter(0));
      await clickAll(page);
      for (let times = 0; times < 2; times++) await swaps.update(site, "counter", counterParts);
      await expect(page.locator("#total")).toHaveText("1 in all");
      await expect(page.locator("#total")).toHaveClass("odd");
      await clickAll(page);
      await expect(page.locator("#total")).toHaveText("2 in all");
    });

    test("an appended item joins its list", async ({ page, open }) => {
      const site = await open(library, counter(0));
      await clickAll(page);
      await swaps.append(site, "counter", `<button data-ref="add">Add</button>`);
      await clickAll(page);
      await expect(page.locator("#total")).toHaveText("3 in all");
    });

    test("a swap that touches no ref runs no effect", async ({ page, open }) => {
      const site = await open(
        library,
        `<x-counter>${counterParts}<p id="news"><b id="story">Old</b></p></x-counter>`,
      );
      await swaps.update(site, "news", `<b id="story">New</b>`);
      await expect(page.locator("#story")).toHaveText("New");
      expect(await page.evaluate("counterEffects")).toBe(1);
    });

    test("swapped-in tabs with ids keep their ARIA", async ({ page, open }) => {
      let ids = 0;
      const withIds = tabs.replace(/<(div|button|section)/g, (tag) => `${tag} id="part${ids++}"`);
      const site = await open(library, withIds);
      await swaps.update(site, "main", withIds);
      await expect(page.getByRole("tablist").getByRole("tab", { selected: true })).toHaveText("One");
      await expect(page.getByRole("tabpanel", { name: "One" })).toHaveText("First");
    });

    if (swaps !== htmx) return;
    test("an out-of-band swap of a ref is wired", async ({ page, open }) => {
      const site = await open(library, `${counter(0)}<p id="news"></p>`);
      await clickAll(page);
      await swaps.update(site, "news", `Saved<output id="total" hx-swap-oob="true">…</output>`);
      await expect(page.locator("#total")).toHaveText("1 in all");
      await clickAll(page);
      await expect(page.locator("#total")).toHaveText("2 in all");
    });
  });
}

test("when htmx 4 has settled, a component that still waits in its island has no mark", async ({
  page,
  open,
}) => {
  const region = (look) =>
    `<div id="region" class="${look}">${counter(0)}
      <is-land on:media="print"><x-counter id="waiting">${counterParts}</x-counter></is-land></div>`;
  const site = await open("htmx 4", region("old"));
  await htmx.replace(site, "region", region("new"));
  await expect(page.locator("#region")).toHaveClass("new");
  await expect(page.locator("#counter")).toHaveAttribute("data-live");
  await expect(page.locator("#waiting")).not.toHaveAttribute("data-live");
});
