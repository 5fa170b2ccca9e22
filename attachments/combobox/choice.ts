import type { WritableAtom } from "nanostores";
import { readMemo, writeMemo } from "../fields/memo.ts";
import type { TextWidget } from "../fields/text-widget.ts";
import { fold, labelOf } from "../lists/item-names.ts";
import { isLocked, optionValue, trackArrivals } from "../lists/options.ts";
import { bestSpelled } from "../lists/text-search.ts";
import { readServed, type Served } from "./served.ts";

/** A combobox's value, the option that it names, and the text that shows it. */
export interface Choice extends TextWidget {
  initial: string;
  query: string;
  text: string;
  /** Takes in the options as they are now. */
  read(options: HTMLElement[]): void;
  /** Shows the atom's value in the field, and gives its option. */
  render(): HTMLElement | undefined;
  /** Takes in an edit of the text, which then stands for no option. */
  edit(): void;
  /** Takes in text that was put there with no `input` event, by the browser or a script. */
  catchUp(): void;
  /** Chooses an option for the person: by default the one whose label is the typed text, if there is one. */
  pick(option?: HTMLElement): void;
  /** Whether the person has changed anything since the last call, and so a `change` event is due. */
  commit(): boolean;
  /** Goes back to `value`: by default the last one given, else the server's. */
  reset(value?: string): void;
}

/** What a combobox that is wired again, or a cached copy of it, cannot read from the markup. */
interface Memo {
  served: Served;
  initial: string;
  value: string;
  text: string;
  query: string;
}

/** Keeps the text of a field and an atom in agreement. */
export function createChoice(input: HTMLInputElement, $value: WritableAtom<string>): Choice {
  const arrivals = trackArrivals();
  /** The text of each value that has been shown. Its option may be gone, or never have been in the list. */
  const names = new Map<string, string>();
  let options: HTMLElement[] = [];
  /** Of several options with the same value, the one that the person chose. */
  let picked: HTMLElement | undefined;
  /** The value that the field's text stands for, and the last one that it stood for. */
  let shown = "";
  let previous = "";
  let served: Served;
  let resetsTo: string | undefined;
  let touched = false;
  /** The state that the page knows of. It is told only of what the person did. */
  let reported: string | undefined;

  const stateOf = (value = $value.get(), text = input.value) => JSON.stringify([value, text]);

  function optionFor(value: string): HTMLElement | undefined {
    if (options.includes(picked!) && optionValue(picked!) === value) return picked;
    return value ? options.find((option) => optionValue(option) === value) : undefined;
  }

  function nameOf(value: string, option = optionFor(value)): string {
    return option ? labelOf(option) : value && (names.get(value) ?? value);
  }

  function labelled(text: string): HTMLElement | undefined {
    const wanted = fold(text).trim();
    if (!wanted) return;
    const alike = options.filter((option) => fold(labelOf(option)) === wanted && !isLocked(option));
    return bestSpelled(alike, text, labelOf);
  }

  /** The value of what the server sent, which a reset brings back. */
  function setInitial(given?: string) {
    const [text, value] = served;
    const option = labelled(text);
    choice.initial = previous = given ?? (value || (option ? optionValue(option) : ""));
    if (text) names.set(choice.initial, text);
  }

  function start(selected: HTMLElement | undefined) {
    const memo = readMemo<Memo>(input);
    const given = $value.get();
    const marked = selected && optionValue(selected);
    served = memo?.served ?? readServed(input);
    setInitial(memo?.initial ?? (given || marked));
    const { initial } = choice;
    const untyped = memo ? [!memo.query && memo.text] : [input.defaultValue, selected && labelOf(selected)];
    if (!untyped.includes(input.value)) {
      reported = stateOf(initial, input.defaultValue);
      return choice.edit();
    }
    const held = memo?.value ?? initial;
    if (memo) names.set(held, memo.text);
    touched = held !== initial;
    picked = selected;
    choice.text = input.value;
    shown = held;
    reported = stateOf(held);
    // An atom that is new again holds the server's value or none. The list may have been swapped since.
    if (!given || given === initial) $value.set(memo && !touched ? (marked ?? held) : held);
  }

  /** As with a native control, a new default is shown unless the person has changed the old one. */
  function followServer() {
    const now = readServed(input);
    if (`${now}` === `${served}`) return;
    const untouched = !choice.query && $value.get() === choice.initial;
    served = now;
    setInitial();
    resetsTo = undefined;
    if (untouched) settleOn(choice.initial);
  }

  function write(text: string, value: string) {
    if (text !== choice.text || value !== shown) reported = stateOf(value, text);
    if (input.value !== text) input.value = text;
    choice.text = text;
    choice.query = "";
    shown = value;
  }

  function settleOn(value: string) {
    picked = undefined;
    touched = false;
    write(nameOf(value) || (choice.initial ? "" : input.defaultValue), value);
    reported = stateOf(value);
    $value.set(value);
  }

  /** The value whose text was typed. Of records with the same name, it is the one that was there before. */
  function valueFor(text: string): string | undefined {
    if (previous && nameOf(previous) === text) return previous;
    const option = labelled(text);
    picked = option ?? picked;
    if (option) return optionValue(option);
    return choice.initial && nameOf(choice.initial) === text ? choice.initial : undefined;
  }

  const choice: Choice = {
    initial: "",
    query: "",
    text: "",

    read(current) {
      options = current;
      const selected = arrivals(options).find((option) => !option.hasAttribute("data-active"));
      if (!served) start(selected);
      else if (selected && !touched && !optionFor($value.get())) $value.set(optionValue(selected));
      followServer();
    },

    render() {
      const value = $value.get();
      const option = optionFor(value);
      if (option || value || shown) write(nameOf(value, option), value);
      const { initial, text, query } = choice;
      if (value) names.set(value, text);
      previous = value || previous;
      writeMemo(input, { served, initial, value, text, query } satisfies Memo);
      return option;
    },

    edit() {
      choice.query = choice.text = input.value;
      touched = true;
      picked = undefined;
      shown = "";
      $value.set("");
    },

    catchUp() {
      if (input.value === choice.text) return;
      choice.edit();
      choice.pick();
      choice.commit();
    },

    pick(option) {
      picked = option ?? picked;
      const value = option ? optionValue(option) : valueFor(choice.query);
      if (value === undefined) return;
      const known = stateOf(value, nameOf(value)) === reported;
      touched = true;
      // Written first, so that a listener which empties the atom at once empties the text too.
      write(nameOf(value), value);
      $value.set(value);
      choice.render();
      reported = known ? stateOf() : undefined;
    },

    commit() {
      const before = reported;
      reported = stateOf();
      return reported !== before;
    },

    reset(value = resetsTo) {
      resetsTo = value;
      settleOn(value ?? choice.initial);
    },

    restore(value, text) {
      choice.catchUp();
      names.set(value, text);
      touched = true;
      $value.set(value);
    },
  };
  return choice;
}
