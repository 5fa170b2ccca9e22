import { setDefault, writeAttribute } from "../dom/attributes.ts";
import { ensureId } from "../dom/ids.ts";
import { nameAfter } from "../fields/labels.ts";
import { labelsFor } from "../lists/label-index.ts";

/** Sets the roles and the links between a field and its list that the markup lacks. */
export function prepareCombobox(input: HTMLInputElement, listbox: HTMLElement): void {
  setDefault(input, "role", "combobox");
  setDefault(input, "aria-autocomplete", "list");
  writeAttribute(input, "aria-controls", ensureId(listbox));
  if (listbox.ariaLabel || listbox.getAttribute("aria-labelledby")) return;
  const labelIds = input.getAttribute("aria-labelledby");
  const label = labelsFor(input)[0] ?? input.closest("label");
  if (labelIds) listbox.setAttribute("aria-labelledby", labelIds);
  else if (label) nameAfter(listbox, [label]);
  else if (input.ariaLabel) listbox.ariaLabel = input.ariaLabel;
}
