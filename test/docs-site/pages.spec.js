import { pathOf } from "../../docs-site/lib/html.js";
import { expect, pages, test, violations } from "./support.js";

/** An example is a piece of a page: it has no title and no landmarks of its own. */
const forExamples = {
  rules: Object.fromEntries(
    ["landmark-one-main", "page-has-heading-one", "region", "bypass"].map((rule) => [
      rule,
      { enabled: false },
    ]),
  ),
};

/** The rules whose result depends on the theme or on the width. */
const visual = { runOnly: ["color-contrast", "link-in-text-block", "scrollable-region-focusable"] };

const overflow = (frame) =>
  frame.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

async function loadExamples(page) {
  const frames = [];
  for (const element of await page.locator("docs-example iframe").elementHandles()) {
    await element.scrollIntoViewIfNeeded();
    const frame = await element.contentFrame();
    await frame.waitForURL(/examples/);
    frames.push(frame);
  }
  return frames;
}

/** Colours are judged once they have stopped changing. */
const settle = (frame) =>
  frame.evaluate(() => {
    for (const animation of document.getAnimations()) {
      if (Number.isFinite(animation.effect.getComputedTiming().endTime)) animation.finish();
    }
  });

async function check(page, frames, options) {
  for (const frame of [page, ...frames]) {
    await settle(frame);
    expect
      .soft(await violations(frame, options ?? (frame === page ? {} : forExamples)), frame.url())
      .toEqual([]);
    expect.soft(await overflow(frame), `${frame.url()} scrolls sideways`).toBe(0);
  }
}

for (const { name } of pages) {
  test(`${name} is accessible and free of errors, wide and light, narrow and dark @page`, async ({
    page,
    site,
    problems,
  }) => {
    await page.setViewportSize({ width: 1360, height: 900 });
    await page.goto(site.url + pathOf(name));
    const frames = await loadExamples(page);
    await page.evaluate(() => scrollTo(0, 0));
    await check(page, frames);

    await page.setViewportSize({ width: 375, height: 700 });
    await page.emulateMedia({ colorScheme: "dark" });
    await check(page, frames, visual);
    expect(problems).toEqual([]);
  });
}
