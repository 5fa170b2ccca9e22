import { atom } from "nanostores";
import type { AttachmentContext } from "../dom/context.ts";
import { holdsFocus } from "../dom/focus.ts";
import { bindPopup } from "../layers/popup.ts";
import { keepThroughBack } from "./back.ts";
import { createButtons } from "./buttons.ts";
import { createChoice, removeAdded } from "./choice.ts";
import { createDependencyWatch } from "./dependencies.ts";
import { keepFocus } from "./focus.ts";
import { followSelect } from "./follow.ts";
import { isBlank, textOf } from "./items.ts";
import { handleKey } from "./keys.ts";
import { createMirror } from "./mirror.ts";
import { type SelectOptions, wording } from "./options.ts";
import { keepThroughCache } from "./page-cache.ts";
import { createParts, writeAttributes } from "./parts.ts";
import { pasteList } from "./paste.ts";
import { handlePresses } from "./presses.ts";
import { createRows } from "./rows.ts";
import { createSearch } from "./search.ts";
import { onTyping } from "./typing.ts";
import { createVoice } from "./voice.ts";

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
  const { box, input, popup } = parts;
  const $changes = atom({});
  const refresh = () => $changes.set({});
  const voice = createVoice(ctx, parts);
  const choice = createChoice(select, options, voice.say);
  const search = createSearch(ctx, select, options, choice, refresh);
  const { $open } = search;
  const noteChoice = keepThroughCache(ctx, select);
  keepThroughBack(ctx, select);
  const mirror = createMirror(ctx, select, parts);
  const place = keepFocus(ctx, select, parts, () => {
    voice.forget();
    search.finish();
  });
  const renderButtons = createButtons(select, options, parts, choice, search.cancel);
  const rows = createRows(ctx, options, parts, choice, search.extend);
  const watchDependencies = createDependencyWatch(ctx, select, options, () => {
    choice.clear(!!options.src);
    search.outdate(!!options.src);
  });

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
    watchDependencies();
    if ($open.get() && select.matches(":disabled")) search.cancel();
    const { items, active, message } = search.update();
    renderField();
    voice.show(message ? wording(options, message) : "");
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

  onTyping(ctx, select.getRootNode(), input, () => {
    search.type(input.value);
    // Without the focus, it is autofill.
    if (!holdsFocus(input)) search.finish();
  });
  ctx.on(box, "keydown", (event) => handleKey(event, parts, search));
  ctx.on(input, "paste", (event) => options.create && pasteList(event, select, choice, search));
  ctx.on(input, "focus", () => {
    refresh();
    selectText();
  });

  handlePresses(ctx, select, parts, search, rows, selectText);

  return { refresh };
}
