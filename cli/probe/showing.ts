// Another library may define a tag only once it comes into view.

/** How many places are scrolled to before the page is looked at again. */
const SCREENS_AT_ONCE = 10;

/** How long it goes on while that defines nothing. A page can have thousands of undefined tags. */
const FRUITLESS_MS = 1500;

/**
 * Gives a function that scrolls to one element of each tag that has not been in view, and says whether it did.
 * `step` is a number that changes whenever the page has got further.
 */
export function createShower(
  nextFrame: () => Promise<void>,
): (missing: Element[], step: number) => Promise<boolean> {
  let round = { step: -1, end: 0 };
  const shown = new Set<string>();
  // One screen may show a hundred tags.
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) shown.add(target.localName);
  });

  return async (missing, step) => {
    if (step !== round.step) round = { step, end: performance.now() + FRUITLESS_MS };
    if (performance.now() > round.end) return false;
    const waiting = missing.filter((each) => !shown.has(each.localName) && each.getClientRects().length);
    for (const element of waiting) observer.observe(element);
    let screens = 0;
    for (const element of waiting) {
      if (shown.has(element.localName)) continue;
      shown.add(element.localName);
      element.scrollIntoView({ behavior: "instant" });
      await nextFrame();
      if (++screens === SCREENS_AT_ONCE) break;
    }
    return screens > 0;
  };
}
