import { atom, type WritableAtom } from "nanostores";
import { writeHidden } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { keepFromDefault } from "../dom/default-button.ts";
import { ancestry, focusedElement, focusFirst, isWithin, tabStops } from "../dom/focus.ts";
import { throughSettling } from "../dom/settling.ts";
import { onShared } from "../dom/shared-listener.ts";
import { holdDialog } from "../layers/dialog-layer.ts";
import { returnFocus } from "../layers/focus-return.ts";
import { linkTarget } from "../reveal/fragment.ts";
import { mayClose } from "./closed-by.ts";
import { focusContent, hasContent, nameDialog, startAtTop } from "./content.ts";
import { held, resistMorph } from "./held.ts";
import { introduce } from "./introduction.ts";
import { closeAndReturn, enclosesFocus, noteClick, noteOpener } from "./opener.ts";
import { lockScroll } from "./scroll-lock.ts";
import { wrapTab } from "./tab-wrap.ts";
import { markTrigger, onTrigger } from "./triggers.ts";

/** Options of {@link attachDialog}, as in `{ trigger: ctx.refs.button, lightDismiss: false }`. */
export interface DialogOptions {
  /** The element, or elements, whose click opens the dialog. */
  trigger?: HTMLElement | Iterable<HTMLElement> | null;
  /** Whether it is open. By default a new atom, which starts from the markup. */
  $open?: WritableAtom<boolean>;
  /** Whether the rest of the page is inert and still while it is open. Default: `true`. */
  modal?: boolean;
  /** Whether a click outside closes it, unless it has `closedby`. Default: `true`, but not for an `alertdialog`. */
  lightDismiss?: boolean;
  /** What takes focus when it opens. Default: its `autofocus` element, else its first control. */
  initialFocus?: HTMLElement | null;
}

/**
 * Makes a `<dialog>` follow an atom, keeps focus inside it and the page behind it still, and gives
 * focus back when it closes.
 *
 * @example
 * const { $open } = attachDialog(ctx, ctx.refs.dialog, { trigger: ctx.refs.button });
 */
export function attachDialog(
  ctx: AttachmentContext,
  dialog: HTMLDialogElement,
  options: DialogOptions = {},
): { $open: WritableAtom<boolean> } {
  if (!dialog?.showModal) {
    throw new Error(`attachDialog: expected a <dialog>, found ${dialog && `<${dialog.localName}>`}`);
  }
  const { trigger, $open = atom(dialog.open && !dialog.hasAttribute(held)) } = options;
  const triggers = trigger instanceof Element ? [trigger] : [...(trigger ?? [])];
  ctx = throughSettling(ctx, dialog, ...triggers);
  /** Options are read at each opening, so that they can be getters. */
  let modal = true;
  /** Whether this opening has been shown. If so, a dialog that is found closed was closed by a morph or a move. */
  let shown = false;
  /** Whether it has had content since it opened. One that opens blank is waiting for the server. */
  let filled = false;
  /** Whether it has the focus itself only for want of a control. */
  let lacksControl = false;
  /** What last had the focus in it, and that control's ancestors. */
  let inside: Element[] = [];

  function noteOpening() {
    noteOpener(dialog, triggers[0], dialog.open);
    modal = options.modal ?? true;
    // Markup written for a <div> hides it in more ways than one.
    writeHidden(dialog, null);
    // Else a dismissal would repeat the answer that was given last time.
    dialog.returnValue = "";
    introduce(dialog);
  }

  function placeFocus() {
    const chosen = options.initialFocus;
    if (chosen) chosen.focus();
    else startAtTop(dialog);
    lacksControl = focusedElement() === dialog && !dialog.autofocus;
  }

  function show() {
    const inUse = dialog.open && enclosesFocus(dialog) ? focusedElement() : shown && inside[0];
    if (!shown) noteOpening();
    shown = true;
    if (modal ? dialog.matches(":modal") : dialog.open) return;
    // The `open` attribute alone shows a dialog that is not modal, and makes `showModal` throw.
    dialog.open = false;
    if (dialog.isConnected) dialog[modal ? "showModal" : "show"]();
    // It is not in the page, or the page prevented `beforetoggle`.
    if (!dialog.open) queueMicrotask(follow);
    else if (!inUse || !focusFirst([inUse])) placeFocus();
  }

  function close() {
    // A modal dialog whose attribute a morph stripped is invisible, keeps the page inert and ignores `close()`.
    if (dialog.matches(":modal")) dialog.open = true;
    shown = filled = false;
    inside = [];
    closeAndReturn(dialog);
  }

  /** Takes the state from the element, since its events arrive late: it may be open again by then. */
  function follow() {
    // One that was removed, or hidden with what is around it, would keep the page inert with nothing to see.
    $open.set(dialog.open && dialog.checkVisibility());
    if ($open.get()) show();
    else close();
  }

  /** Closes a dialog that a swap has emptied, and brings the focus back into one that has new content. */
  function followContent() {
    if (!shown) return;
    const wasFilled = filled;
    filled = hasContent(dialog);
    if (wasFilled && !filled) return $open.set(false);
    const isLost = modal && focusedElement() === document.body && inside[0]?.isConnected === false;
    if (isLost) returnFocus(inside);
    if ((isLost || lacksControl) && focusedElement() === dialog && focusContent(dialog)) placeFocus();
  }

  /** Does all that only an open dialog needs, until the function returned is called. */
  function hold() {
    const unlock = dialog.matches(":modal") && lockScroll();
    const release = holdDialog(dialog, triggers, (gesture) => {
      if (mayClose(dialog, gesture, options.lightDismiss)) $open.set(false);
    });
    const undo = [release, resistMorph(dialog), wrapTab(dialog)];
    // A frame later, so that a widget or the page can choose a better place for the focus first. And the click that
    // opens a dialog may also clear it for what is to come.
    const lookLater = () => requestAnimationFrame(followContent);
    lookLater();
    const changes = new MutationObserver(() => {
      nameDialog(dialog);
      // A dialog that is moved stays open, but stops being modal.
      if (modal && !dialog.matches(":modal")) follow();
      else lookLater();
    });
    changes.observe(dialog.getRootNode(), { childList: true, subtree: true });
    // No event tells of a dialog that was removed, hidden or stripped of `open`. Its size does.
    const size = new ResizeObserver(follow);
    size.observe(dialog);
    return () => {
      changes.disconnect();
      size.disconnect();
      for (const step of undo) step();
      if (unlock) unlock();
    };
  }

  // The person opened it before this code arrived, or the component is being wired again.
  if (dialog.matches(":modal")) $open.set(true);
  keepFromDefault(dialog);
  onShared(ctx, document, "click", noteClick, true);
  ctx.on(dialog, "focusin", () => {
    inside = ancestry(focusedElement());
  });

  ctx.effect($open, (open) => {
    nameDialog(dialog);
    for (const button of triggers) markTrigger(button, open);
    dialog.removeAttribute(held);
    if (!open) return close();
    // A morph has stripped it. Opening it anew would move the focus.
    if (dialog.matches(":modal") || (shown && !modal)) dialog.open = true;
    show();
    dialog.setAttribute(held, "");
    return hold();
  });

  onTrigger(ctx, triggers, dialog, (button) => {
    follow();
    button.focus();
    $open.set(!dialog.open);
  });
  ctx.on(dialog, "click", (event) => {
    const target = linkTarget(event);
    if (target && !isWithin(target, dialog)) $open.set(false);
  });
  // A script or an invoker opens it. By the time of `toggle`, the focus has left the opener.
  ctx.on(dialog, "beforetoggle", () => {
    if (dialog.open || shown) return;
    noteOpening();
    requestAnimationFrame(() => {
      // The script that opened it may have chosen a place too.
      if (dialog.open && [dialog, tabStops(dialog)[0]].includes(focusedElement()!)) placeFocus();
    });
  });
  ctx.on(dialog, "close", follow);
  ctx.on(dialog, "toggle", follow);
  // Older browsers send no `toggle`, and none does for the attribute.
  const opening = new MutationObserver(() => requestAnimationFrame(() => shown || (dialog.open && follow())));
  opening.observe(dialog, { attributeFilter: ["open"] });

  ctx.onCleanup(() => {
    opening.disconnect();
    shown = false;
    dialog.removeAttribute(held);
    // A component that is only moved or wired again has taken hold of it again by then.
    queueMicrotask(() => dialog.hasAttribute(held) || close());
  });

  return { $open };
}
