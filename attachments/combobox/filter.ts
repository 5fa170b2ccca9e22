import { fold, labelOf } from "../lists/item-names.ts";
import { optionSelector } from "../lists/options.ts";
import { holdsWordsOf } from "../lists/text-search.ts";

/** Says whether an option is offered for what was typed, as in `(option, query) => option.id === query`. */
export type OptionFilter = (option: HTMLElement, query: string) => boolean;

/** Tells what the filter hid from what the server hid, in a copy from a page cache too. */
const filtered = "data-filtered";

/** The default filter: each word typed is somewhere in the option's label. */
export const containsWords: OptionFilter = (option, query) => holdsWordsOf(query)(fold(labelOf(option)));

function offer(element: Element, offered: boolean): void {
  if (element.hasAttribute(offered ? filtered : "hidden") !== offered) return;
  element.toggleAttribute("hidden", !offered);
  element.toggleAttribute(filtered, !offered);
}

/** Hides the options that fail `test`, and the groups and rows that this leaves empty. */
export function filterOptions(
  listbox: Element,
  options: HTMLElement[],
  test: (option: HTMLElement) => boolean,
): void {
  for (const option of options) offer(option, test(option));
  for (const wrapper of listbox.querySelectorAll(`[role=group],:has(> [role=group],> ${optionSelector})`)) {
    offer(wrapper, !!wrapper.querySelector(`${optionSelector}:not([hidden])`));
  }
}
