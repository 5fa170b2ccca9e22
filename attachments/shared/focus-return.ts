import { ancestry, focusedElement, focusFirst, tabStops } from "./focus-order.ts";

/** Whether the focus is on or in an element, through shadow roots and slots. */
export const hasFocus = (element: Element): boolean => ancestry(focusedElement()).includes(element);

/** What the person last used. Safari does not focus a clicked button, but the nearest focusable ancestor. */
export function lastUsed(clicked: Element | undefined): Element | null | undefined {
  const focused = focusedElement()!;
  const used = ancestry(clicked).includes(focused) ? clicked : focused;
  return used === document.body ? null : used;
}

/**
 * Closes a dialog and those in it, and gives the focus to the opener, else to a control in the nearest of its
 * ancestors that is left. `origin` lists these, innermost first. Focus that has since gone elsewhere stays there.
 */
export function closeAndReturn(dialog: HTMLDialogElement, origin: Element[]): void {
  const isUnclaimed = () => hasFocus(dialog) || origin.includes(focusedElement()!);
  const elsewhere = !isUnclaimed() && focusedElement();
  for (const layer of [...dialog.querySelectorAll("dialog"), dialog]) layer.close();
  if (elsewhere) {
    // WebKit has just taken it back.
    if (elsewhere !== focusedElement()) focusFirst([elsewhere]);
  } else if (isUnclaimed()) {
    // Focus lingers in a closed dialog until the next frame, which would pass for a control that took it.
    if (hasFocus(dialog)) (focusedElement() as HTMLElement).blur();
    origin.some((place) => focusFirst([place, ...tabStops(place)], true));
  }
}
