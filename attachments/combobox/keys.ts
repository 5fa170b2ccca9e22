import { isShown } from "../layers/popup.ts";
import { type FieldList, steerList } from "../lists/field-keys.ts";
import { isLocked } from "../lists/options.ts";
import type { Suggestions } from "./suggestions.ts";

/** Acts on a key pressed in a combobox's field. */
export function handleKey(
  event: KeyboardEvent,
  input: HTMLInputElement,
  listbox: HTMLElement,
  { active, accept, activate, move, setWanted }: Suggestions,
): void {
  const list: FieldList = {
    move,
    show: setWanted,
    enter() {
      if (active) active.click();
      else accept();
      return !!active;
    },
    // The list closes first, or Tab would go to a link in it.
    tab: () => accept(active && !isLocked(active) ? active : undefined),
  };
  const isFixed = input.readOnly || input.ariaDisabled === "true";
  // Home and End always belong to the caret.
  if (isFixed || !steerList(event, list, isShown(listbox) ? 10 : 1)) return;
  if (event.key === "Escape") {
    setWanted(false);
    // In a dialog or a popover, Escape is wanted for closing that.
    if (!input.value || input.closest("dialog,[popover]")) return;
    event.preventDefault();
    input.value = "";
    input.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
    setWanted(false);
  } else if (/^(Arrow|Home|End)/.test(event.key)) activate();
}
