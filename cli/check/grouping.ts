/** The items in groups of the same key, in the order of their first members. Node 20 has no `Map.groupBy`. */
export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return [...groups.values()];
}

/** What the rows of a loop have in common. */
export const withoutNumbers = (text: string): string => text.replace(/\d+/g, "0");
