import type { AttachmentContext } from "../dom/context.ts";
import { ancestry, focusedElement, focusFirst, isWithin } from "../dom/focus.ts";
import { returnFocus } from "../layers/focus-return.ts";

/** Whether the focus is in a dialog, or in content that is slotted into it. */
export const enclosesFocus = (dialog: Element): boolean => isWithin(focusedElement(), dialog);

/** Makes a function that gives what the person last used, which is not always what has the focus. */
export function trackLastUsed(ctx: AttachmentContext): () => Element | null | undefined {
  let clicked: Element | undefined;
  const noteClick = (event: Event) => {
    clicked = event.composedPath()[0] as Element;
  };
  ctx.on(document, "click", noteClick, true);

  return () => {
    const focused = focusedElement()!;
    // Safari does not focus a clicked button, but the nearest focusable ancestor.
    const used = isWithin(clicked, focused) ? clicked : focused;
    return used === document.body ? null : used;
  };
}

/** Makes a function that brings the focus back into a modal dialog, after a swap has removed the control that had it. */
export function trackFocusInside(ctx: AttachmentContext, dialog: Element): () => void {
  let inside: Element[] = [];
  ctx.on(dialog, "focusin", () => {
    inside = ancestry(focusedElement());
  });
  // A frame later, so that a widget or the page can choose a better place first.
  return () =>
    requestAnimationFrame(() => {
      const isLost = focusedElement() === document.body && inside[0]?.isConnected === false;
      if (isLost && dialog.matches(":modal")) returnFocus(inside);
    });
}

/**
 * Closes a dialog and those in it, and gives the focus to the opener, else to a control in the nearest of its
 * ancestors that is left. `origin` lists these, innermost first. Focus that has since gone elsewhere stays there.
 */
export function closeAndReturn(dialog: HTMLDialogElement, origin: Element[]): void {
  const isUnclaimed = () => enclosesFocus(dialog) || origin.includes(focusedElement()!);
  const elsewhere = !isUnclaimed() && focusedElement();
  for (const layer of [...dialog.querySelectorAll("dialog"), dialog]) layer.close();
  if (elsewhere) {
    // WebKit has just taken it back.
    if (elsewhere !== focusedElement()) focusFirst([elsewhere]);
  } else if (isUnclaimed()) {
    // Focus lingers in a closed dialog until the next frame, which would pass for a control that took it.
    if (enclosesFocus(dialog)) (focusedElement() as HTMLElement).blur();
    returnFocus(origin);
  }
}
