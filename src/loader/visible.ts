import { parsed } from "./page.ts";
import { type Cancel, end, type Scope } from "./scope.ts";
import { inTurns } from "./slices.ts";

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
  style.setProperty("display", "inline", "important");
  scope.cleanups.push(() => {
    style.display = display;
  });
  return [];
}

/** An element that waits to be seen, with the boxes that are observed for it. */
interface Watcher {
  element: Element;
  done(): void;
  /** What is observed besides the element, if it has no box. */
  extra?: Scope;
}

function createObserver(margin: string, callback: IntersectionObserverCallback) {
  // Unlike `rootMargin`, `scrollMargin` also reaches into scrolling boxes.
  const option = "scrollMargin" in IntersectionObserver.prototype ? "scrollMargin" : "rootMargin";
  try {
    return new IntersectionObserver(callback, { [option]: margin });
  } catch {
    throw new Error("expected a margin such as 200px or 10%");
  }
}

function createViewport(margin: string) {
  const watchers = new Map<Element, Watcher[]>();
  const observer = createObserver(margin, (entries) => inTurns(entries, read));

  function observe(box: Element, watcher: Watcher): Cancel {
    const others = watchers.get(box);
    watchers.set(box, others ? [...others, watcher] : [watcher]);
    // Only a box that is observed anew is reported as it is now.
    if (others) observer.unobserve(box);
    observer.observe(box);
    return () => {
      if (box === watcher.element && watcher.extra) end(watcher.extra);
      const rest = watchers.get(box)!.filter((other) => other !== watcher);
      if (rest.length) watchers.set(box, rest);
      else if (watchers.delete(box)) observer.unobserve(box);
    };
  }

  // An observer never sees an element with `display: contents`. Asking for the style only after its
  // first report saves a style recalculation for each island.
  function observeLandmarks(watcher: Watcher) {
    const element = watcher.element as HTMLElement;
    if (watcher.extra || getComputedStyle(element).display !== "contents") return;
    const extra: Scope = { cleanups: [] };
    watcher.extra = extra;
    const observeAll = () => {
      for (const box of landmarks(element, extra)) extra.cleanups.push(observe(box, watcher));
    };
    extra.cleanups.push(parsed(element)(observeAll));
  }

  function read(entry: IntersectionObserverEntry) {
    for (const watcher of watchers.get(entry.target) ?? []) {
      if (entry.isIntersecting) watcher.done();
      else if (!entry.boundingClientRect.height) observeLandmarks(watcher);
    }
  }

  return (element: Element, done: () => void) => observe(element, { element, done });
}

const viewports = new Map<string, ReturnType<typeof createViewport>>();

/** The `on:visible` condition. All elements with the same margin share one observer. */
export function visible(element: Element, margin: string, done: () => void): Cancel {
  if (!viewports.has(margin)) viewports.set(margin, createViewport(margin || "0px"));
  return viewports.get(margin)!(element, done);
}
