import { atom } from "nanostores";
import { writeAttribute } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { holdsFocus } from "../dom/focus.ts";
import { ensureId } from "../dom/ids.ts";
import { say } from "../layers/live-region.ts";
import { bindPopup, isShown } from "../layers/popup.ts";
import { labelOf } from "../lists/item-names.ts";
import { isReachable } from "../lists/items.ts";
import { walk } from "../lists/navigation.ts";
import { prepareOptions } from "../lists/option-roles.ts";
import { emitChange, isLocked, optionValue, watchOptions } from "../lists/options.ts";
import type { Choice } from "./choice.ts";
import { filterOptions, type OptionFilter } from "./filter.ts";
import { prepareCombobox } from "./roles.ts";

/** A combobox's list: what it offers, whether it shows, and the option that the keys are on. */
export interface Suggestions {
  options: HTMLElement[];
  /** The option that the keys are on. */
  active?: HTMLElement;
  /** The option that the value names. */
  chosen?: HTMLElement;
  /** Brings the field and the list up to date with the value and the typed text. */
  render(): void;
  /** Puts the keys on an option, or on none. */
  activate(option?: HTMLElement): void;
  /** Opens the list if need be, and moves the keys through it. */
  move(step: number): void;
  /** Notes whether the person wants the list. It shows only while it also has something to offer. */
  setWanted(wanted: boolean): void;
  /** Chooses an option, by default the one whose name was typed, closes the list and reports a change. */
  accept(option?: HTMLElement): void;
}

/**
 * The value that the keys are on in each field. A late answer from the server brings that option as another
 * element, and a swap of the whole list starts the component again.
 */
const activeValues = /* @__PURE__ */ new WeakMap<Element, string | undefined>();

/** Makes `listbox` the popup of a field, and keeps it filtered as its options and the text change. */
export function createSuggestions(
  ctx: AttachmentContext,
  input: HTMLInputElement,
  listbox: HTMLElement,
  choice: Choice,
  filter: OptionFilter | false,
): Suggestions {
  const $open = atom(false);
  const list: Suggestions = { options: prepareOptions(listbox), render, activate, move, setWanted, accept };
  let wanted = false;
  let notice = "";

  function render() {
    const { options, active } = list;
    list.chosen = choice.render();
    const query = choice.query.trim();
    if (filter) filterOptions(listbox, options, (option) => !query || filter(option, query));
    $open.set(wanted && options.some((option) => !option.hidden));
    const value = $open.get() ? activeValues.get(input) : undefined;
    const candidates = active && options.includes(active) ? [active, ...options] : options;
    const isActive = (option: HTMLElement) => optionValue(option) === value && isReachable(option);
    mark(value === undefined ? undefined : candidates.find(isActive));
    if (list.active !== active) list.active?.scrollIntoView({ block: "nearest" });
    tellNotice();
  }

  /** A list with nothing to choose is a message, such as the server's "No results", which no key would lead to. */
  function tellNotice() {
    const offered = $open.get() ? list.options.filter((option) => !option.hidden) : [];
    const now = offered.every(isLocked) ? offered.map(labelOf).join(", ") : "";
    if (now && now !== notice) say(now);
    notice = now;
  }

  function activate(option?: HTMLElement) {
    activeValues.set(input, option && optionValue(option));
    mark(option);
  }

  function mark(active?: HTMLElement) {
    list.active = active;
    writeAttribute(input, "aria-expanded", `${$open.get()}`);
    writeAttribute(input, "aria-activedescendant", active ? ensureId(active) : null);
    for (const option of list.options) {
      writeAttribute(option, "data-active", option === active ? "" : null);
      writeAttribute(option, "aria-selected", option === (active ?? list.chosen) ? "true" : null);
    }
  }

  function move(step: number) {
    const opening = !$open.get();
    if (opening) setWanted(true);
    const { options, active, chosen } = list;
    const resume = opening && chosen && isReachable(chosen);
    activate(resume ? chosen : walk(options, active ?? chosen, step, true));
    list.active?.scrollIntoView({ block: "nearest" });
  }

  function setWanted(open: boolean) {
    wanted = open && !input.matches(":read-only,[aria-disabled=true]");
    if (!wanted) activeValues.delete(input);
    render();
  }

  function accept(option?: HTMLElement) {
    choice.pick(option);
    setWanted(false);
    if (choice.commit()) emitChange(input);
  }

  choice.read(list.options);
  // The person began typing before this code arrived.
  if (holdsFocus(input)) wanted = !!choice.query;
  else {
    choice.pick();
    choice.commit();
  }
  if (!wanted) activeValues.delete(input);

  bindPopup(ctx, input, listbox, $open, () => setWanted(false));
  watchOptions(ctx, listbox, () => {
    prepareCombobox(input, listbox);
    list.options = prepareOptions(listbox);
    choice.read(list.options);
    render();
  });
  ctx.on(listbox, "toggle", () => {
    // Hidden by the page.
    if (!isShown(listbox) && input.ariaExpanded === "true") setWanted(false);
  });
  ctx.onCleanup(() => {
    $open.set(false);
    mark();
  });

  return list;
}
