import type { AttachmentContext } from "../dom/context.ts";
import { ancestry, focusFirst, holdsFocus } from "../dom/focus.ts";
import { isCloseRequest } from "../layers/escape.ts";
import { returnFocus } from "../layers/focus-return.ts";
import { dismissButton } from "./message.ts";

/** Lets the person dismiss the messages in `boxes`, by their button or by Escape, without losing their place. */
export function handleDismissal(ctx: AttachmentContext, boxes: HTMLElement[], toasts: () => Element[]): void {
  /** Where the focus was before it came to the messages. */
  let cameFrom: Element[] = [];
  const isOnButton = ({ target }: Event) => (target as Element).closest("[data-dismiss]");

  function dismiss(event: Event) {
    const all = toasts();
    const index = all.findIndex((it) => it.contains(event.target as Node));
    const toast = all[index];
    if (!toast) return;
    event.preventDefault();
    const neighbour = all[index + 1] ?? all[index - 1];
    if (neighbour && holdsFocus(toast)) focusFirst([dismissButton(neighbour)!]);
    const origin = holdsFocus(toast) && (cameFrom[0] ? cameFrom : ancestry(toast.parentElement));
    toast.remove();
    if (origin) returnFocus(origin);
  }

  ctx.on(boxes, "focusin", ({ relatedTarget }) => {
    const path = ancestry(relatedTarget as Element | null);
    if (!boxes.some((box) => path.includes(box))) cameFrom = path;
  });
  // The caret stays in the field that the person is typing in.
  ctx.on(boxes, "mousedown", (event) => isOnButton(event) && event.preventDefault());
  ctx.on(boxes, "click", (event) => isOnButton(event) && dismiss(event));
  ctx.on(boxes, "keydown", (event) => isCloseRequest(event) && dismiss(event));
}
