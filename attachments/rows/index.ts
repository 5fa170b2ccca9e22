import type { AttachmentContext } from "../dom/context.ts";
import { requirePart } from "../dom/errors.ts";
import { focusFirst, holdsFocus, tabStops } from "../dom/focus.ts";
import { throughSettling } from "../dom/settling.ts";
import { onShared } from "../dom/shared-listener.ts";
import { say } from "../layers/live-region.ts";
import { onPress, renderButton } from "./buttons.ts";
import { flagOf, followMorph, isDeleted, isInRemoved, raise, renderDeletion } from "./deletion.ts";
import { findFormset } from "./formset.ts";
import { addButtons, own, removeButtons, rowAround, rowsOf, templateOf } from "./parts.ts";
import { fillTemplate, noteNextNumber, textsIn, tokenOf } from "./template.ts";

/** Options of {@link attachRows}, as in `{ max: 5, onChange: (count) => $count.set(count) }`. */
export interface RowsOptions {
  /** The fewest rows that the person may leave. Default: Django's `MIN_NUM_FORMS`, else 0. */
  min?: number | null;
  /** The most rows. Default: Django's `MAX_NUM_FORMS`, else no limit. */
  max?: number | null;
  /** What stands for the row's number in the template. Default: `__prefix__`, `NEW_RECORD`, `__name__` or `__index__`. */
  token?: string;
  /** What screen readers say of a new row. `{count}` is how many there are. Default: `"Row added"`. */
  addedText?: string;
  /** The same for a removed row. Default: `"Row removed"`. */
  removedText?: string;
  /** Called with the number of rows after the person has added or removed one. */
  onChange?: (count: number) => void;
}

/** htmx wires only the markup that it put in itself, and some of it reads an attribute only once. */
const showToHtmx = (element: Element) =>
  (globalThis as { htmx?: { process?(element: Element): void } }).htmx?.process?.(element);

const holdsRow = (node: Node) =>
  node instanceof Element && (node.matches("[data-row]") || !!node.querySelector("[data-row]"));

/**
 * Lets the person add and remove the repeating rows of a form. Each `[data-row]` is a row, `[data-add]` adds a copy
 * of the `<template>`, and `[data-remove]` removes its row. Call the `refresh` that is returned after changing `options`.
 *
 * @example
 * attachRows(ctx, ctx.host, { max: 5 });
 */
export function attachRows(
  ctx: AttachmentContext,
  container: HTMLElement,
  options: RowsOptions = {},
): { refresh(): void } {
  requirePart("attachRows", "container", container);
  const keptRows = () => rowsOf(container).filter((row) => !isDeleted(row));

  /** Read anew each time, as a swap or a morph may replace any of it. */
  function readMarkup() {
    const template = templateOf(container);
    const token = options.token || (template && tokenOf(template));
    return { template, token, formset: findFormset(container, template, token) };
  }

  function requireTemplate(): HTMLTemplateElement {
    const template = templateOf(container);
    if (!template) throw new Error("attachRows: expected a <template> with a data-row in it, found none");
    const { token } = options;
    if (token && !textsIn(template.content).some(([text]) => text.nodeValue!.includes(token)))
      throw new Error(`attachRows: expected the token "${token}" in the <template>, found none`);
    return template;
  }

  function refresh() {
    const { formset } = readMarkup();
    formset?.closeGaps().forEach(showToHtmx);
    rowsOf(container).forEach(followMorph);
    const count = keptRows().length;
    const min = options.min ?? formset?.read("MIN_NUM") ?? 0;
    const max = options.max ?? formset?.read("MAX_NUM") ?? Infinity;
    for (const button of addButtons(container)) renderButton(button, count >= max);
    for (const row of rowsOf(container)) {
      renderDeletion(row);
      for (const button of removeButtons(row)) renderButton(button, count <= min);
    }
  }

  function report(text: string) {
    const count = keptRows().length;
    say(text.replaceAll("{count}", `${count}`));
    options.onChange?.(count);
  }

  function add() {
    const template = requireTemplate();
    const { token, formset } = readMarkup();
    formset?.closeGaps().forEach(showToHtmx);
    const number = formset?.read("TOTAL") ?? noteNextNumber(container, template, token);
    const copy = fillTemplate(template, token, number) as DocumentFragment;
    const [added, row] = [[...copy.children], copy.querySelector("[data-row]")!];
    template.before(copy);
    refresh();
    added.forEach(showToHtmx);
    const stops = tabStops(row);
    const fields = stops.filter((stop) => !stop.matches("button,a,[role=button],[readonly]"));
    focusFirst([...row.querySelectorAll("[autofocus]"), ...fields, ...stops]);
    report(options.addedText || "Row added");
  }

  function remove(row: HTMLElement) {
    const { template, token, formset } = readMarkup();
    const rows = rowsOf(container);
    const place = rows.indexOf(row);
    const neighbours = [...rows.slice(place + 1), ...rows.slice(0, place).reverse()];
    // A button and not a field, which would bring up a phone's keyboard.
    if (holdsFocus(row) && !neighbours.some((it) => focusFirst([...removeButtons(it), ...tabStops(it)])))
      focusFirst(addButtons(container));
    // Firefox would leave its caret where the row was, and a screen reader follows the caret.
    if (row.contains(getSelection()!.anchorNode)) getSelection()!.removeAllRanges();
    const flag = flagOf(row);
    if (flag) raise(flag);
    else {
      if (template && !formset) noteNextNumber(container, template, token);
      row.remove();
      formset?.dropFieldsOf(row);
    }
    refresh();
    report(options.removedText || "Row removed");
  }

  // A set whose rows can only be removed needs no template.
  if (own(container, "[data-add]")[0] || !rowsOf(container)[0]) requireTemplate();
  throughSettling(ctx, container).effect([], refresh);

  onPress(
    ctx,
    container,
    () => [...addButtons(container), ...rowsOf(container).flatMap(removeButtons)],
    (button) => (button.matches("[data-add]") ? add() : remove(rowAround(button)!)),
  );
  ctx.on(container, "change", ({ target }) => {
    const field = target as HTMLElement;
    const row = rowAround(field);
    const isFlag = row && field === flagOf(row) && rowsOf(container).includes(row);
    if (isFlag && isDeleted(row) && holdsFocus(row) && removeButtons(row)[0]) remove(row);
    // The browser restored the deletion field, or a field that depends on another was emptied and is now invalid.
    else if (isFlag || isInRemoved(field)) refresh();
  });

  // After Back, the browser may have restored the deletion fields and the total, but no row.
  onShared(ctx, window, "pageshow", refresh);

  // Rows also come and go by swaps.
  const observer = new MutationObserver((changes) => {
    if (changes.some((it) => [...it.addedNodes, ...it.removedNodes].some(holdsRow))) refresh();
  });
  observer.observe(container, { childList: true, subtree: true });
  ctx.onCleanup(() => observer.disconnect());

  return { refresh };
}
