import type { AttachmentContext } from "../dom/context.ts";

/** The items of a list: elements, or a selector such as `"button"` that is matched inside the container each time. */
export type Items = string | Iterable<HTMLElement>;

/** The items that are in the container now. */
export function findItems(container: Element, items: Items): HTMLElement[] {
  if (typeof items === "string") return [...container.querySelectorAll<HTMLElement>(items)];
  return [...items].filter((item) => container.contains(item));
}

const switchedOff = ":disabled,[disabled],[inert],[inert] *";

/** Whether keys can reach an item. An `aria-disabled` one stays reachable, so that it can be discovered. */
export function isReachable(item: Element): boolean {
  return !item.matches(switchedOff) && item.checkVisibility({ visibilityProperty: true });
}

/** The same as far as the markup tells. It does not make the browser work out styles, as {@link isReachable} does. */
export const seemsReachable = (item: Element): boolean => !item.matches(`${switchedOff},[hidden],[hidden] *`);

/** Runs `update` now and whenever items come, go or change state, until the function returned is called. */
export function observeItems(container: Element, update: (changes?: MutationRecord[]) => void): () => void {
  const observer = new MutationObserver(update);
  observer.observe(container, {
    subtree: true,
    childList: true,
    attributeFilter: ["disabled", "hidden", "inert", "aria-selected", "aria-checked"],
  });
  update();
  return () => observer.disconnect();
}

/** Runs `update` now, after a morph, and whenever items come, go or change state. */
export function watchItems(
  ctx: AttachmentContext,
  container: Element,
  update: (changes?: MutationRecord[]) => void,
): void {
  ctx.effect([], () => observeItems(container, update));
}
