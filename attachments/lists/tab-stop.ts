import { writeAttribute } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { fields } from "../dom/keys.ts";
import { beforeTab } from "./before-tab.ts";
import { findItems, type Items, isReachable, seemsReachable, watchItems } from "./items.ts";

/** An item that is its list's value. A checkbox is not: any number of them may be on. */
const chosen =
  "[aria-selected=true],:is([aria-checked=true],:checked):not([type=checkbox],[role$=checkbox],[role=switch])";

/** Browsers let Tab stop at no radio button of a group but the checked one. */
function checkedInstead(item: HTMLElement | undefined, list: HTMLElement[]): HTMLElement | undefined {
  const name = item?.matches("[type=radio]") && item.getAttribute("name");
  return list.find((other) => other.getAttribute("name") === name && other.matches(":checked"));
}

/** The item that a key is meant for. After a press between the items, the container itself may have the focus. */
export const itemFor = ({ target, currentTarget }: Event, list: HTMLElement[]): HTMLElement =>
  (target === currentTarget && list.find(({ tabIndex }) => !tabIndex)) || (target as HTMLElement);

/** A list's one place in the tab order. */
export interface TabStop {
  /** True while the focus passes from an item that went to its neighbour. */
  handingOver: boolean;
  /**
   * Gives the stop to the right item among those that `canReach` allows. By default only a list with the focus asks
   * what CSS hides: each such question after a write makes the browser work out the page's styles again.
   */
  update(canReach?: (item: Element) => boolean): void;
}

/**
 * Keeps exactly one item in the tab order as the focus moves: the focused one, else the chosen one, else the one
 * focused last, else the first. When the focused item goes, its neighbour gets the focus at the next `update`.
 */
export function createTabStop(ctx: AttachmentContext, container: HTMLElement, items: Items): TabStop {
  let focused: HTMLElement | undefined;
  let place = 0;
  const tabStop = { handingOver: false, update };

  function update(canReach?: (item: Element) => boolean) {
    const list = findItems(container, items);
    const active = (container.getRootNode() as Document).activeElement;
    canReach ??= focused || container.contains(active) ? isReachable : seemsReachable;
    // A morph strips `tabindex`, and a plain element loses the focus with it.
    const lost = focused && !(canReach(focused) && focused.hasAttribute("tabindex")) && focused;
    focused = list.findLast((item) => item.contains(active) && canReach(item));
    // A field keeps the arrows, so coming back to it could leave the other items out of reach for good.
    if (focused && !focused.matches(fields)) place = list.indexOf(focused);
    const nearest = list.slice(place).find(canReach) ?? list.findLast(canReach);
    // What is checked in a toolbar is the state of one control, not the toolbar's value.
    const selected =
      container.role === "toolbar" ? undefined : list.find((item) => item.matches(chosen) && canReach(item));
    const stop = focused ?? selected ?? checkedInstead(nearest, list) ?? nearest ?? list[0];
    // Markup written for `aria-activedescendant` makes the container itself a stop, and names an item for good.
    if (container.tabIndex === 0) container.tabIndex = -1;
    container.removeAttribute("aria-activedescendant");
    for (const item of list) writeAttribute(item, "tabindex", item === stop ? "0" : "-1");
    if (!lost || (active !== lost && document.activeElement !== document.body)) return;
    tabStop.handingOver = true;
    (list.includes(lost) && canReach(lost) ? lost : nearest)?.focus();
    tabStop.handingOver = false;
  }

  ctx.on(container, "focusin", () => update());
  // Chromium fires this while an item is being removed; a microtask later it is gone.
  ctx.on(container, "focusout", () => queueMicrotask(update));
  return tabStop;
}

/** The lists whose stop was given out since the last frame, perhaps to an item that CSS hides. */
const unchecked = new Map<TabStop, () => HTMLElement[]>();

/** All are asked before any is written to, so the browser works out styles once. */
function checkStops(): void {
  const misplaced = [...unchecked].flatMap(([tabStop, items]) => {
    const list = items();
    if (list.some((item) => !item.tabIndex && isReachable(item))) return [];
    return { tabStop, reachable: new Set<Element>(list.filter(isReachable)) };
  });
  unchecked.clear();
  for (const { tabStop, reachable } of misplaced)
    if (reachable.size) tabStop.update((item) => reachable.has(item));
}

/** A {@link createTabStop} that also follows the items as they come, go and change. */
export function keepTabStop(ctx: AttachmentContext, container: HTMLElement, items: Items): TabStop {
  const tabStop = createTabStop(ctx, container, items);
  watchItems(ctx, container, () => {
    tabStop.update();
    if (!unchecked.size) requestAnimationFrame(checkStops);
    unchecked.set(tabStop, () => findItems(container, items));
  });
  ctx.onCleanup(() => unchecked.delete(tabStop));
  beforeTab(ctx, container, () => tabStop.update(isReachable));
  return tabStop;
}
