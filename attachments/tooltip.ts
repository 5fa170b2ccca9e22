import { atom, type WritableAtom } from "nanostores";
import { setDefault } from "./dom/attributes.ts";
import type { AttachmentContext } from "./dom/context.ts";
import { keepFromDefault } from "./dom/default-button.ts";
import { requirePart } from "./dom/errors.ts";
import { focusedElement, holdsFocus } from "./dom/focus.ts";
import { ensureId, idsIn } from "./dom/ids.ts";
import { throughSettling } from "./dom/settling.ts";
import { createTimer } from "./dom/timer.ts";
import { bindPopup } from "./layers/popup.ts";
import { anySource } from "./layers/svg-anchor.ts";

/** Options of {@link attachTooltip}, as in `{ delay: 200 }`. */
export interface TooltipOptions {
  /** How long the pointer rests on the trigger before it shows, in milliseconds. Default: `500`. */
  delay?: number;
  /** Whether it is showing. By default a new atom. */
  $open?: WritableAtom<boolean>;
}

/** Milliseconds for the pointer to cross the gap between the trigger and the tooltip. */
const crossingTime = 200;

/** Where all copies of this file keep the atom of the one tooltip that is showing. */
const page = globalThis as { [key: symbol]: WritableAtom<boolean> | undefined };
const showing = /* @__PURE__ */ Symbol.for("skerry.tooltip");

/**
 * Shows `tooltip` while `trigger` is hovered or has the keyboard's focus, and makes it the trigger's description.
 *
 * @example
 * attachTooltip(ctx, ctx.refs.save, ctx.refs.hint);
 */
export function attachTooltip(
  ctx: AttachmentContext,
  trigger: HTMLElement | SVGElement,
  tooltip: HTMLElement,
  options: TooltipOptions = {},
): { $open: WritableAtom<boolean> } {
  requirePart("attachTooltip", "trigger", trigger);
  requirePart("attachTooltip", "tooltip", tooltip);
  ctx = throughSettling(ctx, trigger, tooltip);
  // A text field is `:focus-visible` under a press too. A host passes its focus on into its shadow root.
  const hasKeyboardFocus = () =>
    trigger.matches(":focus:not(:active)") && focusedElement()!.matches(":focus-visible");
  const { $open = atom(hasKeyboardFocus()) } = options;
  const delay = () => options.delay ?? 500;
  const later = createTimer(ctx);
  /** Whether the trigger kept the focus while another window was in front. Coming back asks for no tooltip. */
  let away = false;
  // It would cover the trigger's own menu or list.
  const show = () => $open.set(!trigger.matches("[aria-expanded=true]:is([aria-haspopup],[role=combobox])"));

  function hide() {
    later();
    $open.set(false);
  }

  ctx.effect([], () => {
    setDefault(tooltip, "role", "tooltip");
    if (trigger.tabIndex < 0) setDefault(trigger, "tabindex", "0");
    const id = ensureId(tooltip);
    const described = idsIn(trigger, "aria-describedby");
    // A tooltip that is the trigger's name would be read twice.
    if (![...described, ...idsIn(trigger, "aria-labelledby")].includes(id)) {
      trigger.setAttribute("aria-describedby", [...described, id].join(" "));
    }
  });

  ctx.effect($open, (open) => {
    if (!open) return;
    if (page[showing] !== $open) page[showing]?.set(false);
    page[showing] = $open;
    return () => {
      if (page[showing] === $open) page[showing] = undefined;
    };
  });

  keepFromDefault(trigger, true);
  bindPopup(ctx, trigger, tooltip, $open, hide, anySource);

  ctx.on([trigger, tooltip], "pointerenter", (event) => {
    // A finger cannot hover. A person who is reading one tooltip need not wait for the next.
    if (event.pointerType !== "touch") later(show, page[showing] ? 0 : delay());
  });
  ctx.on([trigger, tooltip], "pointerleave", () =>
    later(hasKeyboardFocus() ? undefined : hide, crossingTime),
  );
  ctx.on(trigger, "focus", ({ relatedTarget }) => {
    later();
    // Focus that a dialog or a menu gives back as it closes asks for no tooltip.
    const left = (relatedTarget as Element | null)?.closest("dialog:not([open]),[role=menu]");
    if (!away && (!left || left.contains(trigger)) && hasKeyboardFocus()) show();
    away = false;
  });
  ctx.on(trigger, "blur", () => {
    away = holdsFocus(trigger) && !document.hasFocus();
    hide();
  });
  for (const type of ["pointerdown", "click"] as const) ctx.on(trigger, type, hide);

  // The pointer arrived before this code did.
  if (trigger.matches(":hover") && matchMedia("(hover)").matches) later(show, delay());

  return { $open };
}
