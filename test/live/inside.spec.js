// Swaps by htmx that start inside a component, where no component loses its mark.
import { counter, counterParts, expect, test } from "./site.js";

const total = `<output id="total">…</output>`;
const partial = (target, style, html) =>
  `<hx-partial hx-target="${target}" hx-swap="${style}">${html}</hx-partial>`;
const into = (target, style, html) => (site) => site.htmx(html, { "hx-target": target, "hx-swap": style });

const morphs = [
  ["htmx 2", "of a part", into("#total", "morph", total)],
  ["htmx 2", "of a part's text", into("#total", "morph:innerHTML", "…")],
  ["htmx 2", "in a partial", (site) => site.htmx(partial("#total", "morph", total), { "hx-swap": "none" })],
  [
    "htmx 2",
    "of the children, in a partial",
    (site) => site.htmx(partial("#counter", "morph:innerHTML", counterParts), { "hx-swap": "none" }),
  ],
  [
    "htmx 2",
    "out of band",
    (site) => site.htmx(total.replace(">", ` hx-swap-oob="morph">`), { "hx-swap": "none" }),
  ],
  [
    "htmx 2",
    "through htmx.swap()",
    (_, page) =>
      page.evaluate(
        (html) => htmx.swap("#total", html, { swapStyle: "morph" }, { contextElement: document.body }),
        total,
      ),
  ],
  [
    "htmx 2",
    "by an extension with morphdom",
    async (site, page) => {
      await page.addScriptTag({ url: "/test/node_modules/morphdom/dist/morphdom-umd.js?raw" });
      await page.evaluate(() =>
        htmx.defineExtension("morph", {
          handleSwap: (_, target, fragment) => [morphdom(target, fragment.firstElementChild)],
        }),
      );
      await into("#total", "morphdom", total)(site);
    },
  ],
  ["htmx 4", "of a part", into("#total", "outerMorph", total)],
  ["htmx 4", "in a partial", (site) => site.htmx(partial("#counter", "innerMorph", counterParts), {})],
  [
    "htmx 4",
    "with another metaCharacter",
    async (site, page) => {
      site.fragment = total;
      await page.evaluate(() => {
        htmx.config.metaCharacter = "-";
      });
      await page.locator("#total").click();
      await page.evaluate(() => htmx.ajax("GET", "/fragment", { target: "#total", swap: "outerMorph" }));
    },
  ],
];

for (const [library, kind, morph] of morphs) {
  test(`a morph ${kind} by ${library} has the effect put its text back`, async ({ page, open }) => {
    const site = await open(library, counter(1));
    await expect(page.locator("#total")).toHaveText("1 in all");
    await morph(site, page);
    await expect.poll(() => page.evaluate("counterEffects")).toBe(2);
    await expect(page.locator("#total")).toHaveText("1 in all");
    await expect(page.locator("[data-swapping]")).toHaveCount(0);
  });
}

test("a plain swap under a morph that is not inherited runs no effect", async ({ page, open }) => {
  const inner = `<p hx-swap="morph" hx-disinherit="*"><i hx-get="/fragment" hx-target="#news">News</i><b id="news"></b></p>`;
  const site = await open("htmx 2", counter(1).replace("</x-counter>", `${inner}$&`));
  site.fragment = "Fog";
  await page.getByText("News").click();
  await expect(page.locator("#news")).toHaveText("Fog");
  await expect(page.locator(".htmx-settling")).toHaveCount(0);
  expect(await page.evaluate("counterEffects")).toBe(1);
});

test("a component that htmx 4 swaps in under an old id starts once, and notices a later morph", async ({
  page,
  open,
}) => {
  const site = await open("htmx 4", counter(2));
  await site.htmx(counter(4).replace(` id="total"`, ""), { "hx-target": "#main", "hx-swap": "innerHTML" });
  expect(await page.evaluate("counterEffects")).toBe(2);
  await expect(page.locator("#counter")).toHaveAttribute("data-live");
});

test("a morph of an inner component runs the effects of the one around it too", async ({ page, open }) => {
  const inner = counter(2).replaceAll(`id="`, `id="inner-`);
  const site = await open("htmx 4", counter(1).replace("</x-counter>", `${inner}$&`));
  await into("#inner-counter", "outerMorph", inner)(site);
  expect(await page.evaluate("counterEffects")).toBe(4);
});

const tabs = `<div><button>One</button><button>Two</button></div>
  <section>First</section><section hidden><input aria-label="Note"></section>`;

for (const [library, style] of [
  ["htmx 2", "morph:{morphStyle:'innerHTML',ignoreActiveValue:true}"],
  ["htmx 2", "morph:{morphStyle:'innerHTML',ignoreActiveValue:true} swap:50ms"],
  ["htmx 4", "innerMorph"],
  ["htmx 4", "innerMorph swap:50ms"],
  ["htmx 4", "innerMorph transition:true"],
]) {
  test(`${style} of ${library} keeps the focus in a panel whose id is made up`, async ({ page, open }) => {
    const site = await open(library, `<x-tabs id="tabs">${tabs}</x-tabs>`);
    await page.getByRole("tab", { name: "Two" }).click();
    await page.getByLabel("Note").pressSequentially("Oban");
    await site.htmx(tabs.replace("First", "Changed"), { "hx-target": "#tabs", "hx-swap": style });
    await expect(page.locator("section").first()).toHaveText("Changed");
    await expect(page.getByRole("tabpanel", { name: "Two" }).getByLabel("Note")).toBeFocused();
    await expect(page.getByLabel("Note")).toHaveValue("Oban");
  });
}

test("a swap that htmx 2 calls off leaves the made-up ids in place", async ({ page, open }) => {
  await open("htmx 2", `<x-tabs id="tabs">${tabs}</x-tabs>`, {
    "/refused": (_, response) => void response.writeHead(422).end(),
  });
  await page.evaluate(() => htmx.ajax("GET", "/refused", "#tabs"));
  await expect(page.getByRole("tabpanel")).toHaveAccessibleName("One");
  await expect(page.locator("[data-swapping]")).toHaveCount(0);
});
