import { counter, counterParts, expect, test } from "./site.js";

const feed = `<x-feed><turbo-frame id="items"><p data-ref="items">Item</p></turbo-frame></x-feed>`;

for (const [library, style] of [
  ["htmx 2", "innerHTML"],
  ["htmx 2", "morph:innerHTML"],
  ["htmx 4", "innerHTML"],
  ["htmx 4", "innerMorph"],
  ["Turbo", "a frame"],
]) {
  test(`an effect that has ${library} replace its refs (${style}) is stopped`, async ({
    page,
    open,
    errors,
  }) => {
    const item = `<p data-ref="items">Item</p>`;
    await open(library, feed, {
      "/items": library === "Turbo" ? `<turbo-frame id="items">${item}</turbo-frame>` : item,
    });
    await page.evaluate((swap) => {
      window.runs = 0;
      define("x-feed")
        .withRefs((r) => ({ items: r.many("p") }))
        .setup((ctx) =>
          ctx.effect([], () => {
            const url = `/items?run=${++runs}`;
            if (window.Turbo) ctx.host.firstElementChild.src = url;
            else htmx.ajax("GET", url, { target: "#items", swap });
          }),
        );
    }, style);
    await expect.poll(() => errors, { timeout: 60_000 }).toHaveLength(1);
    expect(errors.pop()).toBe("<x-feed> keeps causing its own rewiring: stopped the loop");
    expect(await page.evaluate("runs")).toBe(32);
  });
}

test("a long, fast run of swaps that the page asks for is not taken for a loop", async ({ page, open }) => {
  const site = await open("htmx 4", counter(3));
  for (let swaps = 0; swaps < 40; swaps++) {
    await site.htmx(counterParts, { "hx-target": "#counter" });
    expect(await page.locator("#total").textContent()).toBe("3 in all");
  }
});
