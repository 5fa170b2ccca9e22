import { atom, type WritableAtom } from "nanostores";
import { ensureId, setDefault } from "./shared/attributes.ts";
import { createChoice } from "./shared/choice.ts";
import type { AttachmentContext } from "./shared/context.ts";
import { containsWords, filterOptions, type OptionFilter } from "./shared/filter.ts";
import { isReachable } from "./shared/items.ts";
import { isForeignKey, isTab } from "./shared/keys.ts";
import { stepOf, walk } from "./shared/navigation.ts";
import { isLocked, prepareOptions, watchOptions } from "./shared/options.ts";
import { describe, holdsFocus, requirePart, writeAttribute } from "./shared/parts.ts";
import { bindPopup, isShown } from "./shared/popup.ts";
import { createTimer } from "./shared/timer.ts";

/** Options of {@link attachCombobox}, as in `{ filter: false }`. */
export interface ComboboxOptions {
  /** The chosen option's value, or `""` while the text stands for none. By default a new atom. */
  $value?: WritableAtom<string>;
  /** Which options to offer: by default those that hold each word typed; `false` when the server filters. */
  filter?: OptionFilter | false;
}

function prepareCombobox(input: HTMLInputElement, listbox: HTMLElement): void {
  setDefault(input, "role", "combobox");
  setDefault(input, "aria-autocomplete", "list");
  // The browser's own suggestions would cover the list.
  setDefault(input, "autocomplete", "off");
  writeAttribute(input, "aria-controls", ensureId(listbox));
  // Browsers make a list that scrolls a tab stop.
  setDefault(listbox, "tabindex", "-1");
  if (listbox.ariaLabel) return;
  const label = input.labels?.[0];
  const labelledBy = input.getAttribute("aria-labelledby") ?? (label && ensureId(label));
  if (labelledBy) setDefault(listbox, "aria-labelledby", labelledBy);
  else if (input.ariaLabel) listbox.ariaLabel = input.ariaLabel;
}

/**
 * Gives a text field a list of suggestions, which narrows as the person types.
 *
 * @example
 * const { $value } = attachCombobox(ctx, ctx.refs.city, ctx.refs.cities);
 */
export function attachCombobox(
  ctx: AttachmentContext,
  input: HTMLInputElement,
  listbox: HTMLElement,
  { $value = atom(""), filter = containsWords }: ComboboxOptions = {},
): { $value: WritableAtom<string> } {
  requirePart("attachCombobox", "input", input);
  requirePart("attachCombobox", "listbox", listbox);
  if (input.localName !== "input")
    throw new Error(`attachCombobox: expected an <input>, found ${describe(input)}`);
  const choice = createChoice(input, $value);
  const later = createTimer(ctx);
  const $open = atom(false);
  let options = prepareOptions(listbox);
  /** Whether the person wants the list. It shows only while it also has something to offer. */
  let wanted = false;
  let active: HTMLElement | undefined;
  let chosen: HTMLElement | undefined;

  function render() {
    chosen = choice.render();
    const query = choice.query.trim();
    if (filter) filterOptions(listbox, options, (option) => !query || filter(option, query));
    $open.set(wanted && options.some((option) => !option.hidden));
    activate($open.get() && active && isReachable(active) ? active : undefined);
  }

  function activate(next: HTMLElement | undefined) {
    active = next;
    writeAttribute(input, "aria-expanded", `${$open.get()}`);
    writeAttribute(input, "aria-activedescendant", active ? ensureId(active) : null);
    for (const option of options) {
      writeAttribute(option, "data-active", option === active ? "" : null);
      writeAttribute(option, "aria-selected", option === (active ?? chosen) ? "true" : null);
    }
  }

  function setWanted(open: boolean) {
    wanted = open && !input.matches(":read-only");
    render();
  }

  function accept(option?: HTMLElement) {
    choice.pick(option);
    setWanted(false);
  }

  function move(step: number) {
    const opening = !$open.get();
    if (opening) setWanted(true);
    const resume = opening && chosen && isReachable(chosen);
    activate(resume ? chosen : walk(options, active ?? chosen, step, true));
    active?.scrollIntoView({ block: "nearest" });
  }

  choice.read(options);
  // The person began typing before this code arrived.
  if (holdsFocus(input)) wanted = !!choice.query;
  else choice.pick();

  bindPopup(ctx, input, listbox, $open, () => setWanted(false));
  watchOptions(ctx, listbox, () => {
    prepareCombobox(input, listbox);
    options = prepareOptions(listbox);
    choice.read(options);
    render();
  });
  ctx.effect($value, render);
  ctx.onCleanup(() => {
    $open.set(false);
    activate(undefined);
  });

  ctx.on(input, "input", () => {
    active = undefined;
    choice.edit();
    // Without the focus, it is autofill.
    if (holdsFocus(input)) setWanted(true);
    else accept();
  });
  ctx.on(input, "click", () => {
    setWanted(true);
    chosen?.scrollIntoView({ block: "nearest" });
  });
  // The field keeps the focus while another window is in front, and the person has not finished.
  ctx.on(input, "blur", () => (holdsFocus(input) ? setWanted(false) : accept()));

  ctx.on(input, "keydown", (event) => {
    const { key, altKey } = event;
    const isArrow = key === "ArrowDown" || key === "ArrowUp";
    if (isForeignKey(event, isArrow && !event.ctrlKey && !event.metaKey) || input.readOnly) return;
    if (isArrow || (key.startsWith("Page") && $open.get())) {
      event.preventDefault();
      if (altKey) setWanted(key === "ArrowDown");
      else move(stepOf(key, listbox, "vertical")!);
    } else if (key === "Enter") {
      // With no active option, Enter goes on to submit the form.
      if (!active) return accept();
      event.preventDefault();
      active.click();
    } else if (isTab(event)) {
      if (active && !isLocked(active)) accept(active);
    } else if (key === "Escape") {
      setWanted(false);
      // In a dialog or a popover, Escape is wanted for closing that.
      if (!input.value || input.closest("dialog,[popover]")) return;
      event.preventDefault();
      input.value = "";
      input.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
      setWanted(false);
    } else if (/^(Arrow|Home|End)/.test(key)) activate(undefined);
  });

  ctx.on(listbox, "toggle", () => {
    // Hidden by the page.
    if (!isShown(listbox) && input.ariaExpanded === "true") setWanted(false);
  });
  // The focus stays in the field.
  ctx.on(listbox, "mousedown", (event) => event.preventDefault());
  ctx.on(listbox, "click", (event) => {
    const option = options.find((option) => option.contains(event.target as Node));
    const allowed = option && !isLocked(option);
    // A label around the list would pass the click to the field, which would open it again.
    if (!allowed || listbox.closest("label")) event.preventDefault();
    if (allowed) accept(option);
  });

  ctx.on(input.form ?? [], "reset", (event) =>
    // The form resets its fields after the event.
    later(() => {
      if (!event.defaultPrevented) choice.reset();
      setWanted(false);
    }),
  );

  return { $value };
}
