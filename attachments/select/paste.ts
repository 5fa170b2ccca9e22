import type { Choice } from "./choice.ts";
import { type Item, makeItem, namedItem, tidy } from "./items.ts";
import type { Search } from "./search.ts";

/**
 * The items for a pasted list: one for each line, and for each part between commas of a line that names no option.
 * Each is looked up only when the one before it has been chosen, so that a repeated name is created once.
 */
function* itemsIn(list: string, select: HTMLSelectElement): Iterable<Item> {
  const named = (text: string) => namedItem([...select.options], tidy(text));
  for (const line of list.split(/[\r\n]/)) {
    for (const text of named(line) ? [line] : line.split(",")) {
      if (tidy(text)) yield named(text) ?? makeItem(tidy(text));
    }
  }
}

/** Chooses or creates each name in a list that is pasted into a multiple select. Other text is left to the field. */
export function pasteList(
  event: ClipboardEvent,
  select: HTMLSelectElement,
  choice: Choice,
  search: Search,
): void {
  const pasted = event.clipboardData!.getData("text/plain");
  if (!select.multiple || !/[,\r\n]/.test(pasted)) return;
  event.preventDefault();
  const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
  search.cancel();
  choice.set(itemsIn(value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!), select), true);
  // The list says that the limit has cut it short.
  search.show(choice.isFull());
}
