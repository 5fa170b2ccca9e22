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

const htmxMorph = (style) => (site) => site.htmx(site.main(), { "hx-target": "#main", "hx-swap": style });

/** Each library's way to morph the page into what the server now renders. */
const morphs = {
  Turbo: (_, page) => page.evaluate(turboVisit, ["/", "replace"]),
  "htmx 2": htmxMorph("morph"),
  "htmx 4": htmxMorph("outerMorph"),
  Idiomorph: (_, page) =>
    page.evaluate(async () => {
      const fresh = Document.parseHTMLUnsafe(await (await fetch("/")).text());
      const main = document.querySelector("main");
      Idiomorph.morph(main, fresh.querySelector("main"));
      refresh(main);
    }),
};

/** Notes the elements that match now. The result tells how many of them are still in the page. */
async function watch(page, selector) {
  const elements = await page.evaluateHandle((text) => [...document.querySelectorAll(text)], selector);
  return () => elements.evaluate((all) => all.filter((element) => element.isConnected).length);
}

for (const [library, morph] of Object.entries(morphs)) {
  test.describe(`a morph by ${library}`, () => {
    test("brings the server's prop to the text that it drives", async ({ page, open }) => {
      const site = await open(library, counter(1));
      const kept = await watch(page, "x-counter");
      for (const count of [7, 7]) {
        await page.getByText("Add").click();
        site.content = counter(count);
        await morph(site, page);
        await expect(page.locator("#total")).toHaveText("7 in all");
      }
      await page.getByText("Add").click();
      await expect(page.locator("#total")).toHaveText("8 in all");
      expect(await kept()).toBe(1);
    });

    test("leaves tabs their selection, one tab stop and their ARIA", async ({ page, open }) => {
      const site = await open(library, tabs);
      await page.getByRole("tab", { name: "Two" }).click();
      await morph(site, page);
      await expect(page.getByRole("tablist").getByRole("tab")).toHaveCount(3);
      await expect(page.getByRole("tab", { selected: true })).toHaveText("Two");
      await expect(page.locator("[role=tab]:not([tabindex='-1'])")).toHaveText(["Two"]);
      await expect(page.getByRole("tabpanel")).toHaveText(["Second"]);
      await expect(page.getByRole("tabpanel")).toHaveAccessibleName("Two");
      // Plain Idiomorph gives no notice beforehand, and so replaces elements whose ids were generated.
      if (library === "Idiomorph") await page.getByRole("tab", { name: "Two" }).focus();
      await page.keyboard.press("ArrowRight");
      await expect(page.getByRole("tabpanel")).toHaveText(["Third"]);
    });

    test("leaves an open dialog open, and the page usable once it closes", async ({ page, open }) => {
      const content = dialog.replace("<dialog", `<dialog id="note"`) + counter(0);
      const site = await open(library, content);
      await page.getByText("Open").click();
      await morph(site, page);
      await expect(page.locator("dialog:modal")).toBeVisible();
      await expect(page.getByRole("dialog")).toHaveAccessibleName("Note");
      await page.getByText("Close").click();
      await page.getByText("Add").click();
      await expect(page.locator("#total")).toHaveText("1 in all");
      await expect(page.locator("body")).toHaveCSS("overflow", "visible");
    });

    test("never leaves the page inert, whether it keeps, replaces or removes a dialog", async ({
      page,
      open,
    }) => {
      const site = await open(library, counter(0) + dialog);
      for (const next of [dialog, dialog.replace("<dialog", `<dialog id="new"`), ""]) {
        await page.getByText("Open").click();
        site.content = counter(0) + next;
        await morph(site, page);
        if (await page.locator("dialog").isVisible()) await page.getByText("Close").click();
        await page.getByText("Add").click();
        await expect(page.locator("#total")).toHaveText("1 in all");
        await expect(page.locator("body")).toHaveCSS("overflow", "visible");
      }
    });

    test("opens and closes a dialog through its prop", async ({ page, open }) => {
      const modal = (attribute) => `${counter(0)}<x-modal ${attribute}><dialog>Note</dialog></x-modal>`;
      const site = await open(library, modal(""));
      site.content = modal("open");
      await morph(site, page);
      await expect(page.locator("dialog:modal")).toBeVisible();
      site.content = modal("");
      await morph(site, page);
      await page.getByText("Add").click();
      await expect(page.locator("#total")).toHaveText("1 in all");
    });

    test("starts a new component that it builds around a kept element", async ({ page, open, errors }) => {
      const site = await open(library, `<output id="total">…</output>`);
      site.content = counter(4);
      await morph(site, page);
      await page.getByText("Add").click();
      await expect(page.locator("#total")).toHaveText("5 in all");
      // The morph connects it while it is still empty.
      expect(errors.splice(0)).toEqual([`<x-counter> ref "display": expected one output, found none`]);
    });

    test("brings back a rendered list and a lit-html view", async ({ page, open }) => {
      const site = await open(library, names);
      await morph(site, page);
      await expect(page.locator("li")).toHaveText(["Ada", "Grace"]);
      await expect(page.locator("x-view")).toHaveText("Ada and Grace");
      await page.evaluate(() => $names.set(["Edsger", "Ada"]));
      await expect(page.locator("li")).toHaveText(["Edsger", "Ada"]);
      await expect(page.locator("x-view")).toHaveText("Edsger and Ada");
    });

    test("leaves a ready island ready, and what is in it running", async ({ page, open }) => {
      const site = await open(library, `<is-land on:interaction>${counter(0)}</is-land>`);
      await page.getByText("Add").click();
      await expect(page.locator("#total")).toHaveText("1 in all");
      await page.evaluate(() => document.activeElement.blur());
      site.content = `<is-land on:interaction>${counter(5)}</is-land>`;
      await morph(site, page);
      await expect(page.locator("is-land")).toHaveAttribute("ready");
      await expect(page.locator("#total")).toHaveText("5 in all");
    });

    test("leaves an island's template unpacked once, and its framework mount working", async ({
      page,
      open,
    }) => {
      const site = await open(library, templateIsland + preactIsland);
      await expect(page.locator("is-land[ready]")).toHaveCount(2);
      await morph(site, page);
      await expect(page.locator("is-land[ready]")).toHaveCount(2);
      await expect(page.getByText("Unpacked")).toHaveCount(1);
      await page.getByText("2 likes").click();
      await expect(page.locator("#preact")).toHaveText("3 likes");
    });

    test("is over before an island that it inserts changes the DOM", async ({ page, open }) => {
      const site = await open(library, `<p id="kept">Kept</p>`);
      // An element that the morph connects after the island sees whether the island has acted yet.
      await page.evaluate(() => {
        const connectedCallback = () => {
          const island = document.querySelector("is-land");
          window.seen = [island.hasAttribute("ready"), island.textContent];
        };
        customElements.define(
          "x-witness",
          class extends HTMLElement {
            connectedCallback() {
              connectedCallback();
            }
          },
        );
      });
      const template = "<template data-island><p>Unpacked</p></template>";
      site.content = `<is-land><p id="kept">Kept</p>${template}</is-land><x-witness></x-witness>`;
      await morph(site, page);
      expect(await page.evaluate("seen")).toEqual([false, "Kept"]);
      await expect(page.locator("is-land[ready] p")).toHaveText(["Kept", "Unpacked"]);
    });
  });
}

const outOfBand = (style) => (site) =>
  site.htmx(site.main().replace(">", ` hx-swap-oob="${style}">`), { "hx-swap": "none" });
const inner = (style) => (site) => site.htmx(site.content, { "hx-target": "#main", "hx-swap": style });

const otherMorphs = [
  [
    "Turbo",
    "a replace stream",
    (site) => site.stream(`action="replace" method="morph" target="main"`, site.main()),
  ],
  [
    "Turbo",
    "an update stream",
    (site) => site.stream(`action="update" method="morph" target="main"`, site.content),
  ],
  ["htmx 2", "morph:innerHTML", inner("morph:innerHTML")],
  ["htmx 2", "a delayed swap", htmxMorph("morph swap:10ms")],
  ["htmx 2", "an out-of-band morph", outOfBand("morph")],
  ["htmx 4", "innerMorph", inner("innerMorph")],
  ["htmx 4", "a view transition", htmxMorph("outerMorph transition:true")],
  ["htmx 4", "an out-of-band morph", outOfBand("outerMorph")],
];

for (const [library, kind, morph] of otherMorphs) {
  test(`${kind} of ${library} is known as a morph`, async ({ page, open }) => {
    const site = await open(library, `${counter(1)}<p>Before</p>`);
    const kept = await watch(page, "x-counter, x-counter *");
    site.content = `${counter(1)}<p>After</p>`;
    await morph(site);
    await expect(page.locator("main")).toHaveText("Add 1 in allAfter");
    expect(await kept()).toBe(3);
  });
}

test("a morph that a response header asks htmx 2 for is known as one", async ({ page, open }) => {
  const site = await open("htmx 2", counter(1), {
    "/fragment": (_, response) => response.setHeader("HX-Reswap", "morph") && counter(2),
  });
  await site.htmx("", { "hx-target": "#counter" });
  await expect(page.locator("#total")).toHaveText("2 in all");
});

test("a Turbo frame that reloads by morphing is known as a morph", async ({ page, open }) => {
  let loads = 0;
  await open("Turbo", `<turbo-frame id="frame" src="/frame" refresh="morph"></turbo-frame>`, {
    "/frame": () => `<turbo-frame id="frame">${counter(++loads)}</turbo-frame>`,
  });
  await expect(page.locator("#total")).toHaveText("1 in all");
  const kept = await watch(page, "x-counter");
  await page.locator("#frame").evaluate((frame) => frame.reload());
  await expect(page.locator("#total")).toHaveText("2 in all");
  expect(await kept()).toBe(1);
});
