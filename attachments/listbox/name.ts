import { nameAfter } from "../fields/labels.ts";
import { labelsFor } from "../lists/label-index.ts";

/** Names a listbox by its `<label for>`, which browsers honour only for native controls. */
export function nameByLabel(listbox: HTMLElement): void {
  if (listbox.ariaLabel || listbox.getAttribute("aria-labelledby")) return;
  const [label] = labelsFor(listbox);
  if (label) nameAfter(listbox, [label]);
}
