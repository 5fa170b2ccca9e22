import type { AttachmentContext } from "../dom/context.ts";
import { holdsFocus } from "../dom/focus.ts";
import { onMorphing } from "../dom/moments.ts";
import { hasField, type Parts } from "./parts.ts";

/** The parent in which a field has just lost the focus because its select was replaced. */
let bereft: Node | null | undefined;

/**
 * Passes the select's focus on to the field, and calls `leave` when the person goes. The function returned puts
 * the field after the select, at the start and after a morph, with the focus that it had, and says whether it had to.
 */
export function keepFocus(
  ctx: AttachmentContext,
  select: HTMLSelectElement,
  { box, input }: Parts,
  leave: () => void,
): () => boolean {
  const parent = select.parentNode;
  let focused = holdsFocus(select) || bereft === parent;
  ctx.onCleanup(() => {
    if (!focused) return;
    bereft = parent;
    queueMicrotask(() => {
      bereft = undefined;
    });
  });

  // From a label, a script, `autofocus`, or the browser when the select is invalid.
  ctx.on(select, "focus", () => input.focus());
  // The page hears of a blur when the person goes, and not when the focus is passed on.
  ctx.on(select, "blur", (event) => event.isTrusted && event.stopImmediatePropagation(), true);
  ctx.on(box, "focusin", () => {
    focused = true;
  });
  // Chromium fires this while the field is being removed; a microtask later it is gone, or back.
  ctx.on(box, "focusout", ({ relatedTarget }) =>
    queueMicrotask(() => {
      // The field also keeps the focus while another window is in front.
      if (!box.isConnected || holdsFocus(box) || box.contains(relatedTarget as Node)) return;
      focused = false;
      leave();
      select.dispatchEvent(new Event("blur"));
    }),
  );
  // Turbo asks before it removes an element. Staying in place spares a composition and a phone's keyboard.
  onMorphing(ctx, [box], (event) => event.preventDefault());

  return () => {
    // Any field will do: two attachments on one select must not push each other aside for ever.
    if (hasField(select) && box.parentNode === select.parentNode) return false;
    // This also runs as the field takes the focus, before `focusin`.
    focused ||= holdsFocus(box);
    select.after(box);
    // A field that was disabled has lost the focus with no event, and the person may be elsewhere by now.
    if (focused && (holdsFocus(select) || document.activeElement === document.body))
      input.focus({ preventScroll: true });
    return box.isConnected;
  };
}
