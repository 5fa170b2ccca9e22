// CSS hides items, and scripts check radios, with no mutation. That matters only once Tab is pressed, and only in
// the lists that it may arrive in.
import type { AttachmentContext } from "../dom/context.ts";
import { ancestry } from "../dom/focus.ts";
import { isTab } from "../dom/keys.ts";
import { onShared } from "../dom/shared-listener.ts";
import { isReachable } from "./items.ts";

/** What to call for the lists at each element of the document. Those in a shadow tree are at its host. */
const updates = new WeakMap<Element, Set<() => void>>();

const inDocument = (element: Element): Element => {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? inDocument(root.host) : element;
};

const isSureStop = (element: HTMLElement) =>
  element.tabIndex >= 0 && !element.matches("[type=radio],a:not([href])") && isReachable(element);

/** Updates the lists from where Tab starts to the next stop in its direction. */
function onKey(event: KeyboardEvent): void {
  if (!isTab(event)) return;
  const walker = document.createTreeWalker(document, NodeFilter.SHOW_ELEMENT);
  const focused = document.activeElement!;
  // With nothing focused, Tab goes on from the text that was pressed last.
  walker.currentNode = (focused === document.body && getSelection()!.focusNode) || focused;
  const passed = ancestry(walker.currentNode as Element);
  while (event.shiftKey ? walker.previousNode() : walker.nextNode()) {
    passed.push(walker.currentNode as Element);
    if (isSureStop(walker.currentNode as HTMLElement)) break;
  }
  for (const element of new Set([...passed, ...ancestry(passed.at(-1))]))
    for (const update of updates.get(element) ?? []) update();
}

/** Calls `update` when a press of Tab is about to leave, enter or pass over `container`. */
export function beforeTab(ctx: AttachmentContext, container: Element, update: () => void): void {
  const place = inDocument(container);
  const here = updates.get(place) ?? new Set();
  updates.set(place, here.add(update));
  ctx.onCleanup(() => here.delete(update));
  onShared(ctx, document, "keydown", onKey, true);
}
