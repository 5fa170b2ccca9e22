import type { AttachmentContext } from "../dom/context.ts";
import { onShared } from "../dom/shared-listener.ts";

/** By field, so that a key elsewhere costs the same however many selects there are. */
const editListeners = /* @__PURE__ */ new WeakMap<EventTarget, () => void>();

function keepInside(event: Event) {
  const edited = editListeners.get(event.composedPath()[0]!);
  if (!edited) return;
  event.stopImmediatePropagation();
  if (event.type === "input") edited();
}

/** Calls `edited` when the field's text is edited, and keeps the field's events from the page, which listens to the select. */
export function onTyping(
  ctx: AttachmentContext,
  root: Node,
  input: HTMLInputElement,
  edited: () => void,
): void {
  editListeners.set(input, edited);
  // On the window, to come before the page's capturing listeners. Not every event leaves a shadow root.
  for (const target of root === document ? [window] : [window, root]) {
    for (const type of ["beforeinput", "input", "change", "select"] as const)
      onShared(ctx, target, type, keepInside, true);
  }
}
