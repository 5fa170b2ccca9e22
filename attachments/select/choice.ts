import { added, type Item, isBlank, isCreated, isOff, isSame, makeItem, textOf } from "./items.ts";
import { type SelectOptions, type TextName, wording } from "./options.ts";

/** What is chosen in a select. The person's changes all go through here. */
export interface Choice {
  /** The chosen options, less the one that stands for nothing. */
  read(): Item[];
  /** Whether an item is chosen. */
  has(item: Item): boolean;
  /** Whether a multiple select has as many choices as it may. */
  isFull(): boolean;
  /** Chooses items or drops them, as far as they may be, and fires what the select would for one change. */
  set(items: Iterable<Item>, chosen: boolean): void;
  /** Empties the choice. With `forget`, the options that the server did not print go too. */
  clear(forget?: boolean): void;
}

/** Takes away the options that the server did not print, but for an empty one if `keepBlank` is set. */
export function removeAdded(select: HTMLSelectElement, keepBlank?: boolean): void {
  for (const option of select.querySelectorAll<Item>(added)) if (option.value || !keepBlank) option.remove();
}

/** Gives the select's option for an item. A result from the server has none until it is first chosen. */
function optionOf(select: HTMLSelectElement, item: Item): Item | undefined {
  if (select.contains(item)) return item;
  // The typed text "7" does not mean the record with that id.
  return [...select.options].find(
    (option) => option.value === item.value && (option.text === item.text || !isCreated(item)),
  );
}

/** Selects an item's option, which is added if the select has none. */
export function selectItem(select: HTMLSelectElement, item: Item): void {
  let option = optionOf(select, item);
  // An option that the server printed gets the result's data too, but must outlast a reset.
  const { fetched, fromText, ...data } = item.dataset;
  if (option) Object.assign(option.dataset, data);
  else {
    option = item.cloneNode(true) as Item;
    select.add(option, item.value ? null : 0);
  }
  option.selected = true;
}

/** Makes the choice of a select. `say` gets the words for each change that a screen reader would not notice. */
export function createChoice(
  select: HTMLSelectElement,
  options: SelectOptions,
  say: (text: string) => void,
): Choice {
  const selected = () => [...select.selectedOptions];
  const real = (items: Item[]) => items.filter((item) => !isBlank(item));
  const read = () => real(selected());
  const isFull = () => select.multiple && read().length >= (options.max || Infinity);

  function change(edit: () => void) {
    const before = selected();
    const had = real(before);
    edit();
    const after = selected();
    if (isSame(before, after)) return;
    const has = real(after);
    const tell = (name: TextName, some: Item[], others: Item[]) => {
      const labels = some.filter((item) => !others.includes(item)).map(textOf);
      if (labels.length) say(wording(options, name, labels.join(", ")));
    };
    // A single select's new choice is the field's text, which is read out.
    if (select.multiple) tell("addedText", has, had);
    if (select.multiple || !has[0]) tell("removedText", had, has);
    select.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
    select.dispatchEvent(new Event("change", { bubbles: true }));
  }

  function drop(item: Item) {
    const option = optionOf(select, item);
    if (option && !isOff(option)) option.selected = false;
  }

  return {
    read,
    isFull,
    has: (item) => !!optionOf(select, item)?.selected,

    set: (items, chosen) =>
      change(() => {
        for (const item of items) {
          if (select.matches(":disabled") || isOff(item)) continue;
          if (!chosen) drop(item);
          else if (!isFull()) selectItem(select, item);
        }
      }),

    clear(forget) {
      const chosen = read();
      change(() => {
        if (forget) removeAdded(select, true);
        if (select.multiple) chosen.forEach(drop);
        // With no option selected the field would be left out of the post, and the server would keep its value.
        else if (chosen[0])
          selectItem(select, [...select.options].find(({ value }) => !value) ?? makeItem(""));
      });
    },
  };
}
