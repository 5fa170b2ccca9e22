import { focusedElement, focusFirst, isWithin, tabStops } from "../dom/focus.ts";

/** The index that each row around an opener had among its siblings. */
const rowIndexes = /* @__PURE__ */ new WeakMap<Element, number>();

/** Notes where the rows around an opener stand, so that one which is removed can pass the focus to its neighbour. */
export function noteRows(origin: Element[]): void {
  for (const row of origin) {
    if (row.isConnected && row.matches("tr,li,article,div:not(body > *)"))
      rowIndexes.set(row, [...row.parentNode!.children].indexOf(row));
  }
}

/** The row that now stands where a removed one did, or the last one. */
function heirOf(row: Element | undefined, list: Element): Element | undefined {
  if (!row || row.isConnected || !rowIndexes.has(row)) return;
  const heir = list.children[rowIndexes.get(row)!] ?? list.lastElementChild;
  return heir?.localName === row.localName ? heir : undefined;
}

const focusIn = (place?: Element) =>
  place && (focusFirst([place], true) || focusFirst(tabStops(place), true));

/** Focuses the first place that is left, or a control in it. What a swap put in with the same id stands for it. */
function focusNearest(origin: Element[]): void {
  origin.some((old, index) => {
    const place = old.isConnected ? old : document.getElementById(old.id);
    return place && (focusIn(heirOf(origin[index - 1], place)) || focusIn(place));
  });
}

/**
 * Gives the focus back after a layer has closed. `origin` lists the opener and its ancestors, innermost first.
 * What was chosen in the layer may remove the opener only when the server has answered, and often the component
 * with it. So the watch for that belongs to no `ctx`, and ends when the focus has moved on.
 */
export function returnFocus(origin: Element[]): void {
  // Without the old <body>, or at another address, this is another page, which starts afresh.
  if (!origin.at(-1)?.isConnected) return;
  const { href } = location;
  noteRows(origin);
  focusNearest(origin);
  const holder = focusedElement()!;
  if (holder === document.body) return;
  const observer = new MutationObserver((changes) => {
    const focused = focusedElement();
    // Asking what is visible makes the browser work out styles.
    if (focused === holder && !changes.some(({ target }) => isWithin(holder, target as Element))) return;
    const isLost = focused === document.body;
    const isGone = !holder.checkVisibility();
    // A button that is disabled for the time of a request drops the focus too.
    if (!isGone && (focused === holder || (isLost && holder.matches(":disabled")))) return;
    observer.disconnect();
    if (isGone && (isLost || focused === holder) && location.href === href) returnFocus(origin);
  });
  for (const root of [document, holder.getRootNode()]) {
    observer.observe(root, { subtree: true, childList: true, attributes: true });
  }
}
