// Every tag with no ids from the server, through morphs that tell nobody, and as a copy of its wired markup.
import { bundle } from "../support/modules.js";
import { expect } from "../support/page.js";
import { bare } from "./bare.js";
import { brokenIds, test } from "./stage.js";

const app = `
  import "skerry/island";
  import "skerry/elements";
  import morphPlugin from "@alpinejs/morph";
  import Alpine from "alpinejs";
  import { Idiomorph } from "idiomorph";
  import morphdom from "morphdom";
  Alpine.plugin(morphPlugin);
  Object.assign(window, { Alpine, Idiomorph, morphdom });`;

let built;

async function open({ page, routes, url }, content) {
  const errors = [];
  page.removeAllListeners("pageerror");
  page.on("pageerror", (error) => errors.push(error.message));
  built ??= Buffer.from(await bundle(app));
  routes["/app.js"] = built;
  routes["/"] =
    `<!doctype html><html lang="en"><title>Bare</title><script type="module" src="/app.js"></script>${content}`;
  await page.mouse.move(0, 0);
  await page.goto(url);
  await expect(page.locator("is-land:not([ready])")).toHaveCount(0);
  return errors;
}

/** These run in the page. The last two empty every field unless they are told to spare the one in use. */
const morphs = {
  Alpine: (main, html) => void Alpine.morph(main, html),
  "Alpine, keyed as Livewire does": (main, html) =>
    void Alpine.morph(main, html, { key: (element) => element.getAttribute("wire:key") ?? element.id }),
  morphdom: (main, html) =>
    void morphdom(main, html, {
      onBeforeElUpdated(from, to) {
        if (from === document.activeElement && from.matches("input")) to.value = from.value;
      },
    }),
  Idiomorph: (main, html) => void Idiomorph.morph(main, html, { ignoreActiveValue: true }),
};

const copies = {
  cloneNode: (original) => original.cloneNode(true),
  innerHTML: (original) =>
    Object.assign(document.createElement("fieldset"), { innerHTML: original.innerHTML }),
};

const caretOf = (field) => [field === document.activeElement, field.value, field.selectionStart];

for (const [name, { markup, enter, leave }] of Object.entries(bare)) {
  test.describe(name, () => {
    for (const [library, morph] of Object.entries(morphs)) {
      test(`keeps its state, the focus and the text through a morph by ${library}`, async ({ stage }) => {
        const { page } = stage;
        const render = (version) => `<main data-version="${version}">\n${markup}\n</main>`;
        const errors = await open(stage, render(0));
        const main = page.locator("main");
        await enter(main, page);
        const field = await page.evaluateHandle(() => document.activeElement);
        const [tree, caret] = [await main.ariaSnapshot(), await field.evaluate(caretOf)];
        for (const version of ["1", "2"]) {
          await main.evaluate(morph, render(version));
          await expect(main).toHaveAttribute("data-version", version);
          expect(await field.evaluate(caretOf)).toEqual(caret);
          expect(await main.ariaSnapshot()).toBe(tree);
          expect(await main.evaluate(brokenIds)).toEqual([]);
        }
        await leave(main, page);
        expect(errors).toEqual([]);
      });
    }

    for (const [way, copy] of Object.entries(copies)) {
      for (const side of ["after", "before"]) {
        test(`works apart from its copy by ${way}, put ${side} it`, async ({ stage }) => {
          const { page } = stage;
          const errors = await open(stage, `<main><fieldset class="original">${markup}</fieldset></main>`);
          const [original, copied] = [page.locator(".original"), page.locator(".copy")];
          const use = async (one) => {
            await enter(one, page);
            await leave(one, page);
          };
          const tree = await original.ariaSnapshot();
          const made = await original.evaluateHandle(copy);
          await original.evaluate(
            (original, [made, side]) => {
              made.className = "copy";
              for (const field of made.querySelectorAll("#port-n")) field.id = "port-2";
              for (const label of made.querySelectorAll("[for=port-n]")) label.htmlFor = "port-2";
              original[side](made);
            },
            [made, side],
          );
          await expect.poll(() => copied.ariaSnapshot()).toBe(tree);
          expect(await page.locator("main").evaluate(brokenIds)).toEqual([]);
          await use(copied);
          await expect.poll(() => original.ariaSnapshot()).toBe(tree);
          await use(original);
          expect(await page.locator("main").evaluate(brokenIds)).toEqual([]);
          expect(errors).toEqual([]);
        });
      }
    }
  });
}

test("every tag has bare markup", async () => {
  const source = await bundle(`import "skerry/elements";`);
  const tags = [...source.matchAll(/define\w*\("(sk-[\w-]+)"\)/g)].map(([, tag]) => tag);
  expect(tags).toContain("sk-tabs");
  expect(Object.keys(bare)).toEqual(expect.arrayContaining(tags));
});
