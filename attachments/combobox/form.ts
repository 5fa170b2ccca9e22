import { onNotify, type WritableAtom } from "nanostores";
import type { AttachmentContext } from "../dom/context.ts";
import { holdsFocus } from "../dom/focus.ts";
import { onShared } from "../dom/shared-listener.ts";
import { createTimer } from "../dom/timer.ts";
import { textWidgets } from "../fields/text-widget.ts";
import type { Choice } from "./choice.ts";

/** By field, so that a change elsewhere costs the same however many comboboxes there are. */
const changeHandlers = /* @__PURE__ */ new WeakMap<EventTarget, (event: Event) => void>();
const onChange = (event: Event) => changeHandlers.get(event.target!)?.(event);

/** Makes a combobox act as one control of its form: in what it posts, in `change`, on a reset and after Back. */
export function joinForm(
  ctx: AttachmentContext,
  input: HTMLInputElement,
  $value: WritableAtom<string>,
  choice: Choice,
  close: () => void,
): void {
  const later = createTimer(ctx);
  /** The form's reset, until it has been followed or a script has set a value after it. */
  let reset: Event | undefined;

  textWidgets.set($value, choice);
  ctx.onCleanup(() => textWidgets.get($value) === choice && textWidgets.delete($value));

  // A listener would be too late for a script that goes on to submit: nanostores may put it off.
  ctx.onCleanup(
    onNotify($value, () => {
      if (!reset?.eventPhase) reset = undefined;
      choice.render();
    }),
  );

  // The browser sends `change` for typed text as the field is left, though a choice has been reported since.
  changeHandlers.set(input, (event) => {
    if (!event.isTrusted) choice.catchUp();
    else if (!holdsFocus(input)) choice.pick();
    if (!choice.commit() && event.isTrusted) event.stopImmediatePropagation();
  });
  ctx.onCleanup(() => changeHandlers.delete(input));
  const root = input.getRootNode();
  onShared(ctx, root === document ? window : root, "change", onChange, true);

  /** Takes in what was done to the text with no event of the field's: by a reset, a script, or Chromium after Back. */
  function catchUp() {
    if (reset?.eventPhase) return;
    if (reset?.defaultPrevented === false) choice.reset();
    reset = undefined;
    choice.catchUp();
    choice.render();
  }

  ctx.on(input.form ?? [], "reset", (event) => {
    reset = event;
    // The form resets its fields after the event.
    later(() => {
      catchUp();
      close();
    });
  });
  ctx.on(input.form ?? [], "submit", catchUp, true);
  ctx.on(input, "focus", catchUp);
  onShared(ctx, window, "pageshow", catchUp);
}
