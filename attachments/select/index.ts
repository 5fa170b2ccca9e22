import { atom } from "nanostores";
import type { AttachmentContext } from "../dom/context.ts";
import { holdsFocus } from "../dom/focus.ts";
import { bindPopup } from "../layers/popup.ts";
import { keepThroughBack } from "./back.ts";
import { createButtons } from "./buttons.ts";
import { createChoice, removeAdded } from "./choice.ts";
import { onDependencyChange } from "./dependencies.ts";
import { keepFocus } from "./focus.ts";
import { followSelect } from "./follow.ts";
import { type Item, isBlank, textOf } from "./items.ts";
import { handleKey } from "./keys.ts";
import { createMirror } from "./mirror.ts";
import { type SelectOptions, wording } from "./options.ts";
import { keepThroughCache } from "./page-cache.ts";
import { createParts, writeAttributes } from "./parts.ts";
import { itemsIn } from "./paste.ts";
import { createRows } from "./rows.ts";
import { createSearch } from "./search.ts";
import { onTyping } from "./typing.ts";

export type { SelectOptions };

/**
 * Makes a `<select>` searchable. It stays the control that is posted, validated and listened to. Call the
 * `refresh` that is returned after changing `options`.
 *
 * @example
 * attachSelect(ctx, ctx.refs.port, { src: "/ports" });
 */
export function attachSelect(
  ctx: AttachmentContext,
  select: HTMLSelectElement,
  options: SelectOptions = {},
): { refresh(): void } {
  if (!(select instanceof HTMLSelectElement)) {
    throw new Error(
      `attachSelect: expected a <select>, found ${select && `<${(select as Element).localName}>`}`,
    );
  }
  const parts = createParts();
  const { box, input, popup, status, voice } = parts;
  const $changes = atom({});
  const refresh = () => $changes.set({});
  const say = (text: string) => voice.append(`${text}\n`);
  const choice = createChoice(select, options, say);
  const search = createSearch(ctx, select, options, choice, refresh);
  const { $open } = search;
  const noteChoice = keepThroughCache(ctx, select);
  keepThroughBack(ctx, select);
  const mirror = createMirror(ctx, select, parts);
  const place = keepFocus(ctx, select, parts, search.finish);
  const renderButtons = createButtons(select, options, parts, choice, search.cancel);
  const rows = createRows(ctx, options, parts, choice, search.extend);

  function renderField() {
    const { multiple } = select;
    const chosen = choice.read();
    const first = select.options[0];
    const text = search.typed() ?? (!multiple && chosen[0] ? textOf(chosen[0]) : "");
    const placeholder = options.placeholder || (isBlank(first) && textOf(first!));
    renderButtons(chosen);
    writeAttributes(input, {
      placeholder: !(multiple && chosen[0]) && placeholder,
      "aria-expanded": `${$open.get()}`,
    });
    if (input.value === text) return;
    input.value = text;
    selectText();
  }

  /** Lets the next letter begin a search, and not join the choice's text. */
  function selectText() {
    if (search.typed() === undefined && holdsFocus(input)) input.select();
  }

  // The person opened the browser's own list before this code arrived. `:is()` forgives a browser without `:open`.
  $open.set(select.matches(":is(:open)"));
  // Escape drops the text, and a press elsewhere leaves the field.
  bindPopup(ctx, box, popup, $open, (byEscape) => (byEscape ? search.cancel() : search.finish()));
  ctx.effect([$changes, $open], () => {
    mirror();
    // A popover closes when a morph takes it out of the page.
    if (place() && $open.get()) {
      $open.set(false);
      $open.set(true);
    }
    noteChoice();
    if ($open.get() && select.matches(":disabled")) search.cancel();
    const { items, active, message } = search.update();
    renderField();
    const text = message ? wording(options, message) : "";
    if (status.textContent !== text) {
      status.textContent = text;
      if (text) say(text);
    }
    rows.render(items, active, message === "moreText");
  });
  followSelect(ctx, select, {
    refresh,
    reread: search.reread,
    reset() {
      // Else a select that the server sent empty would go "back" to the first of them.
      removeAdded(select);
      search.outdate(false);
    },
  });
  onDependencyChange(ctx, select, options, () => {
    choice.clear(!!options.src);
    search.outdate(!!options.src);
  });

  onTyping(ctx, select.getRootNode(), input, () => {
    search.type(input.value);
    // Without the focus, it is autofill.
    if (!holdsFocus(input)) search.finish();
  });
  ctx.on(box, "keydown", (event) => {
    voice.replaceChildren();
    handleKey(event, parts, search);
  });
  ctx.on(input, "paste", (event) => {
    const pasted = event.clipboardData!.getData("text/plain");
    if (!(options.create && select.multiple && /[,\r\n]/.test(pasted))) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = input;
    search.cancel();
    choice.set(itemsIn(value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!), select), true);
    // The list says that the limit has cut it short.
    $open.set(choice.isFull());
  });
  ctx.on(input, "focus", () => {
    refresh();
    selectText();
  });

  /** The item under the button as it went down. An answer may put another in its place before it comes up. */
  let pressed: Item | undefined;
  ctx.on(box, "mousedown", (event) => {
    voice.replaceChildren();
    pressed = rows.itemAt(event);
    // The focus stays in the field, and the choice's text stays selected.
    if (event.target !== input || search.typed() === undefined) event.preventDefault();
  });
  ctx.on(box, "click", (event) => {
    // A label around the select would pass the click on to it.
    event.preventDefault();
    const target = event.target as Element;
    const item = rows.itemAt(event);
    // The first click of a double click has changed the list under the pointer.
    if (item && event.detail < 2) search.pick((event.detail && pressed) || item, true);
    if (item || popup.contains(target) || target.closest("button") || select.matches(":disabled")) return;
    input.focus();
    selectText();
    search.show(target === input || !$open.get());
  });

  return { refresh };
}
