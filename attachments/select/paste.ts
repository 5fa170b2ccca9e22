import { type Item, makeItem, namedItem, tidy } from "./items.ts";

/**
 * The items for a pasted list: one for each line, and for each part between commas of a line that names no option.
 * Each is looked up only when the one before it has been chosen, so that a repeated name is created once.
 */
export function* itemsIn(list: string, select: HTMLSelectElement): Iterable<Item> {
  const named = (text: string) => namedItem([...select.options], tidy(text));
  for (const line of list.split(/[\r\n]/)) {
    for (const text of named(line) ? [line] : line.split(",")) {
      if (tidy(text)) yield named(text) ?? makeItem(tidy(text));
    }
  }
}
