import { fold } from "../lists/item-names.ts";
import { bestSpelled, holdsWordsOf } from "../lists/text-search.ts";

/** Something to choose: one of the select's options, or a result or a typed text that is in no select yet. */
export type Item = HTMLOptionElement;

/** What a script can read from an option's `dataset`. */
export type ItemData = Item["dataset"];

/** Matches the options that the server did not print, in a copy from a page cache too. */
export const added = "[data-fetched],[data-from-text]";

/** Makes an item that is in no select. */
export function makeItem(value: string, label = value, data: ItemData = { fromText: "" }): Item {
  const item = new Option(label, value);
  Object.assign(item.dataset, data);
  return item;
}

/** Whether an item was made from typed text. */
export const isCreated = (item: Item): boolean => item.matches("[data-from-text]");

/** Whether an option only stands for "nothing chosen". */
export const isBlank = (item?: Item): boolean => item?.value === "" && !item.index;

/** Whether an option or its group is disabled. */
export const isOff = (item: Item): boolean => item.matches(":disabled");

/** The text that the browser shows for an option. Rails gives its empty option the label " ". */
export const textOf = (item: Item): string => item.label.trim() || item.text;

/** The name of the group that an item is in. */
export const groupOf = (item: Item): string | undefined => item.closest("optgroup")?.label;

/** Whether two lists have the same members in the same order. */
export const isSame = (some: readonly unknown[], others: readonly unknown[]): boolean =>
  some.length === others.length && some.every((member, index) => member === others[index]);

/** Text without the blank space that typing and pasting leave. */
export const tidy = (text = ""): string => text.replace(/\s+/g, " ").trim();

const hidden = '[hidden],[style*="display:none"],[style*="display: none"]';

/** What each item is found by, once a search has needed it: its name, its group and its keywords, a line each. */
let foldedTexts = new WeakMap<Item, string>();

function folded(item: Item): string {
  let text = foldedTexts.get(item);
  if (!text) {
    text = fold([textOf(item), groupOf(item), item.getAttribute("data-keywords")].join("\n"));
    foldedTexts.set(item, text);
  }
  return text;
}

/** The options that the select's own list would show. */
export function readItems(select: HTMLSelectElement): Item[] {
  foldedTexts = new WeakMap();
  // Few selects hide any, and the long selector takes several times as long.
  const mayHide = select.querySelector("[hidden]") ?? select.querySelector("[style]");
  const shown = select.querySelectorAll<Item>(
    mayHide ? `option:not(${hidden},optgroup:is(${hidden}) *)` : "option",
  );
  // Spreading thousands of nodes is slower.
  return Array.prototype.slice.call(shown, Number(select.multiple && isBlank(shown[0])));
}

/** The items that hold each word of `query`, in their name, their group's name or their keywords. */
export function filterItems(items: Item[], query: string): Item[] {
  const holdsWords = holdsWordsOf(query);
  return query ? items.filter((item) => holdsWords(folded(item)) && !isBlank(item)) : items;
}

/** The item whose whole label is `query`, which is disabled only if all such are. No text names the empty option. */
export function namedItem(items: Item[], query: string): Item | undefined {
  const wanted = `${fold(query)}\n`;
  const alike = items.filter((item) => (query ? folded(item).startsWith(wanted) : !item.value));
  const enabled = alike.filter((item) => !isOff(item));
  return bestSpelled(enabled, query, textOf) ?? alike[0];
}

/** The item that `query` most likely means: "niger" is Niger before Nigeria, and "ind" India before Bindi. */
export function likeliestItem(items: Item[], query: string): Item | undefined {
  const beginning = (start: string) => items.find((item) => folded(item).startsWith(start) && !isOff(item));
  const named = namedItem(items, query);
  return named && !isOff(named) ? named : (beginning(fold(query)) ?? beginning(""));
}
