import { ancestry, focusedElement, focusFirst, isWithin } from "../dom/focus.ts";
import { noteRows, returnFocus } from "../layers/focus-return.ts";

/** Whether the focus is in a dialog, or in content that is slotted into it. */
export const enclosesFocus = (dialog: Element): boolean => isWithin(focusedElement(), dialog);

/**
 * Where each open dialog gives the focus back to: its opener, then the opener's ancestors. They are noted
 * beforehand, because they may be gone when it closes.
 */
const origins = /* @__PURE__ */ new Map<Element, Element[]>();

let clicked: WeakRef<Element> | undefined;

/** Notes what was clicked, as Safari does not focus a clicked button, but the nearest focusable ancestor. */
export function noteClick(event: Event): void {
  const path = event.composedPath() as HTMLElement[];
  clicked = new WeakRef(path.find((it) => it.tabIndex >= 0) ?? path[0]!);
}

/** What the person last used, which is not always what has the focus. */
function lastUsed(): Element | null | undefined {
  const focused = focusedElement()!;
  const used = isWithin(clicked?.deref(), focused) ? clicked!.deref() : focused;
  return used === document.body ? null : used;
}

/**
 * Notes what is opening a dialog. One that takes another's place also takes over its opener, and one that `resumes`
 * being open, as after a move, keeps its own.
 */
export function noteOpener(dialog: Element, trigger: Element | undefined, resumes: boolean): void {
  if (resumes && origins.has(dialog)) return;
  origins.delete(dialog);
  const used = ancestry((!enclosesFocus(dialog) && lastUsed()) || trigger || dialog);
  noteRows(used);
  // A swap may take the old dialog out before or after it puts the new one in. With the old <body> it is another page.
  const [former, [opener, ...around] = []] =
    [...origins].findLast(
      ([it, origin]) => (used.includes(it) || !it.isConnected) && origin.at(-1)?.isConnected,
    ) ?? [];
  const inFormer = used.slice(0, used.indexOf(former!) + 1);
  // The new dialog's own trigger stands for an opener that was replaced along with the old one.
  origins.set(dialog, opener ? [...inFormer, opener, ...(trigger ? [trigger] : []), ...around] : used);
}

/**
 * Closes a dialog and those in it, and gives the focus to the opener, else to a control in the nearest of its
 * ancestors that is left. Focus that has since gone elsewhere stays there.
 */
export function closeAndReturn(dialog: HTMLDialogElement): void {
  const origin = origins.get(dialog) ?? [];
  origins.delete(dialog);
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
