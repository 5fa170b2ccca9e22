import type { AttachmentContext } from "./context.ts";
import { findItems, type Items, isReachable, watchItems } from "./items.ts";

/**
 * Keeps exactly one item in the tab order: the focused one, else the selected or checked one, else the one
 * focused last, else the first. When the focused item goes, its neighbour gets the focus.
 */
export function keepTabStop(ctx: AttachmentContext, container: HTMLElement, items: Items): void {
  let focused: HTMLElement | undefined;
  let place = 0;
  // CSS can show and hide items with no mutation inside the container.
  const resizes = new ResizeObserver(update);
  let observed: Element = container;

  function update() {
    const list = findItems(container, items);
    const lost = focused && !isReachable(focused) && focused;
    const reachable = (test: (item: Element) => boolean) =>
      list.findLast((item) => test(item) && isReachable(item));
    focused = reachable((item) => item.contains((container.getRootNode() as Document).activeElement));
    if (focused) place = list.indexOf(focused);
    const nearest = list.slice(place).find(isReachable) ?? list.findLast(isReachable);
    const selected = list.find(
      (item) => item.matches("[aria-selected=true],[aria-checked=true],:checked") && isReachable(item),
    );
    const stop = focused ?? selected ?? nearest ?? list[0];
    for (const item of list) {
      const tabindex = item === stop ? "0" : "-1";
      if (item.getAttribute("tabindex") !== tabindex) item.setAttribute("tabindex", tabindex);
    }
    if (stop && stop !== observed) {
      resizes.disconnect();
      resizes.observe(container);
      resizes.observe(stop);
      observed = stop;
    }
    if (lost && [lost, document.body].includes(document.activeElement as HTMLElement)) nearest?.focus();
  }

  watchItems(ctx, container, update);
  ctx.on(container, "focusin", update);
  // Chromium fires this while an item is being removed; a microtask later it is gone.
  ctx.on(container, "focusout", () => queueMicrotask(update));
  ctx.onCleanup(() => resizes.disconnect());
}
