// A row that the server has to be told about stays in the form, hidden, with its deletion field set.
import { own, removeButtons } from "./parts.ts";

/** Marks a row that was hidden here, and each control that was disabled with it. */
const mark = "data-removed";

/** The checkboxes whose `checked` attribute was written here. */
const ticked = /* @__PURE__ */ new WeakSet<Element>();

/** The row's `DELETE` or `_destroy` field. Rails prints a hidden one ahead of its checkbox, so the last counts. */
export const flagOf = (row: Element): HTMLInputElement | undefined =>
  own<HTMLInputElement>(row, "input").findLast(({ name }) => /(\bDELETE|_destroy)]?$/.test(name));

/** Whether the server will delete this row. */
export function isDeleted(row: Element): boolean {
  const flag = flagOf(row);
  return flag?.type === "checkbox" ? flag.checked : /^(1|true|on|yes)$/i.test(flag?.value ?? "");
}

/** Asks the server to delete the field's row. */
export function raise(flag: HTMLInputElement): void {
  if (flag.type === "checkbox") flag.checked = true;
  else flag.value = "1";
}

/** Whether an element is in a row that was removed. */
export const isInRemoved = (element: Element): boolean => !!element.closest(`[data-row][${mark}]`);

/** Unticks a checkbox whose attribute a morph took away. Not all morphs do, and the row may now be another record. */
export function followMorph(row: Element): void {
  const flag = flagOf(row);
  if (flag && !flag.defaultChecked && ticked.delete(flag)) flag.checked = false;
}

/** Hides a row whose field is set, and shows it again when that is not. Without a remove button it is left alone. */
export function renderDeletion(row: HTMLElement): void {
  const removed = isDeleted(row) && removeButtons(row).length > 0;
  if (!removed && !row.hasAttribute(mark) && !row.querySelector(`[${mark}]`)) return;
  row.toggleAttribute(mark, removed);
  row.hidden = removed;
  // A class such as Bootstrap's `row` outweighs `hidden`.
  row.style.setProperty("display", removed ? "none" : "", "important");
  // So that a copy of the markup, and a reset of the form, agree with what is seen.
  const flag = flagOf(row);
  if (flag?.type === "checkbox") {
    flag.defaultChecked = flag.checked;
    ticked[flag.checked ? "add" : "delete"](flag);
  }
  // Nobody could mend these. The others are still posted: the server needs the id, and may read the rest.
  for (const control of row.querySelectorAll(
    removed ? ":invalid:not(fieldset,form)" : `[${mark}][disabled]`,
  )) {
    for (const name of [mark, "disabled"]) control.toggleAttribute(name, isInRemoved(control));
  }
}
