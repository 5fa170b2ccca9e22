import { focusedElement, focusFirst, tabStops } from "../dom/focus.ts";
import { say } from "../layers/live-region.ts";
import { labelOf } from "../lists/item-names.ts";
import { reveal } from "../reveal/reveal.ts";
import { type Control, nameOf } from "./controls.ts";
import { byPosition, findPlaces } from "./slots.ts";
import type { Verdict } from "./verdict.ts";

/** Whether the focus went to a control, or by way of it to what is shown in its place. */
function takesFocus(control: Control): boolean {
  let taken = false;
  const note = () => {
    taken = true;
  };
  reveal(control);
  control.addEventListener("focus", note);
  const focused = focusFirst([control]) || taken || focusFirst(tabStops(control));
  control.removeEventListener("focus", note);
  return focused;
}

/** Focuses the first bad field that can take the focus, else the first message that can be seen. False if there is neither. */
export function focusProblem(
  form: HTMLFormElement,
  { errors, culprits }: Verdict,
  isAnswer?: boolean,
): boolean {
  const before = focusedElement();
  const first = [...culprits.keys()].sort(byPosition).find(takesFocus);
  const slot = findPlaces(form).find(({ name, controls, slot }) =>
    first
      ? controls.includes(first)
      : errors.has(name) && slot?.checkVisibility({ visibilityProperty: true }),
  )?.slot;
  if (slot && !first) {
    slot.tabIndex = -1;
    slot.focus();
  } else if (
    slot &&
    before?.isConnected &&
    !before.checkVisibility() &&
    focusedElement()?.matches(":read-write")
  ) {
    // Revealing a text field hid the one that had the focus, and Orca then follows the caret without a word.
    say(slot.textContent);
  } else if (slot && focusedElement() === before && (isAnswer || slot.matches("ul,ol"))) {
    // An alert is not noticed if it arrives with the swap, and a list cannot take that role.
    say(slot.textContent);
  } else if (slot && focusedElement() === before) {
    // Enter was pressed in the bad field itself. With no move of the focus, nothing would be read out.
    slot.role ||= "alert";
  }
  return !!(first ?? slot);
}

/** Has the browser show its own message, as a control with no name has no place for one. False if it is hidden. */
export const reportNameless = (control: Control): boolean =>
  takesFocus(control) && !control.reportValidity?.();

/** Tells the developer of a bad control that nobody can see, and gives a message for the top of the form. */
export function describeUnseen(control: Control, message: string): string {
  const name = nameOf(control);
  console.warn(
    `attachValidation: <${control.localName} name="${name}"> is invalid but hidden, so the form is not sent: show it, or disable it`,
    control,
  );
  const label = (control as HTMLInputElement).labels?.[0];
  const title = (label && labelOf(label).replace(/\s*:$/, "")) || control.ariaLabel || name;
  return title ? `${title}: ${message}` : message;
}
