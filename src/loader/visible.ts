import { parsed } from "./page.ts";
import { type Cancel, end, type Scope } from "./scope.ts";
import { turn } from "./slices.ts";
import { waitList } from "./wait-list.ts";

/** The elements that draw `element`: itself, or under `display: contents` its children. */
function boxesOf(element: Element): Element[] {
  const { display } = getComputedStyle(element);
  if (display === "contents") return [...element.children].flatMap(boxesOf);
  return display === "none" ? [] : [element];
}

/** The boxes that show where an element with `display: contents` is: its children's, or the next one's. */
function landmarks(element: HTMLElement, scope: Scope): Element[] {
  for (let next: Element | null = element; next; next = next.nextElementSibling) {
    const boxes = boxesOf(next);
    if (boxes.length) return boxes;
  }
  // Nothing comes after it that a box of its own, for as long as it waits, could push aside.
  const { style } = element;
  const { display } = style;
  style.display = "inline";
  scope.cleanups.push(() => {
    style.display = display;
  });
  return [];
}

function createObserver(margin: string, read: (entry: IntersectionObserverEntry) => void) {
  // Unlike `rootMargin`, `scrollMargin` also reaches into scrolling boxes.
  const option = "scrollMargin" in IntersectionObserver.prototype ? "scrollMargin" : "rootMargin";
  const readInTurns = (entries: IntersectionObserverEntry[]) => {
    for (const entry of entries) turn(() => read(entry));
  };
  try {
    return new IntersectionObserver(readInTurns, { [option]: margin });
  } catch {
    throw new Error("expected a margin such as 200px or 10%");
  }
}

function createViewport(margin: string) {
  const inView = waitList<Element>();
  const boxless = new WeakMap<Element, () => void>();
  const observer = createObserver(margin, (entry) => {
    if (entry.isIntersecting) return inView.wake(entry.target);
    const { top, height } = entry.boundingClientRect;
    if (!top && !height) boxless.get(entry.target)?.();
  });

  const observe = (target: Element, done: () => void) =>
    inView.join(target, done, () => {
      observer.observe(target);
      return () => observer.unobserve(target);
    });

  return (element: Element, done: () => void): Cancel => {
    const scope: Scope = { cleanups: [observe(element, done)] };
    // An observer never sees an element with `display: contents`. Asking for the style only after its
    // first report saves a style recalculation for each island.
    boxless.set(element, () => {
      if (scope.ended || getComputedStyle(element).display !== "contents") return;
      const observeLandmarks = () => {
        for (const box of landmarks(element as HTMLElement, scope)) scope.cleanups.push(observe(box, done));
      };
      scope.cleanups.push(parsed(element)(observeLandmarks));
    });
    return () => end(scope);
  };
}

const viewports = new Map<string, ReturnType<typeof createViewport>>();

/** The `on:visible` condition. All elements with the same margin share one observer. */
export function visible(element: Element, margin: string, done: () => void): Cancel {
  if (!viewports.has(margin)) viewports.set(margin, createViewport(margin || "0px"));
  return viewports.get(margin)!(element, done);
}
