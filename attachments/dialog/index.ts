import { atom, type WritableAtom } from "nanostores";
import { writeHidden } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { ancestry, focusedElement, focusFirst, tabStops } from "../dom/focus.ts";
import { throughSettling } from "../dom/settling.ts";
import { holdDialog } from "../layers/dialog-layer.ts";
import { mayClose } from "./closed-by.ts";
import { nameDialog } from "./name.ts";
import { closeAndReturn, enclosesFocus, trackFocusInside, trackLastUsed } from "./opener.ts";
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

/** Marks a dialog that an attachment holds open, which tells a cached copy of it from the server's markup. */
const held = "data-held";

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
  /** The opener and its ancestors, noted beforehand because it may be gone when the dialog closes. */
  let origin: Element[] = [];
  /** Options are read at each opening, so that they can be getters. */
  let modal = true;
  const lastUsed = trackLastUsed(ctx);
  const recoverFocus = trackFocusInside(ctx, dialog);

  function noteOpening(keepOrigin?: boolean) {
    if (!keepOrigin) origin = ancestry((!enclosesFocus(dialog) && lastUsed()) || triggers[0] || dialog);
    modal = options.modal ?? true;
    // Markup written for a <div> hides it in more ways than one.
    writeHidden(dialog, null);
    // Else a dismissal would repeat the answer that was given last time.
    dialog.returnValue = "";
  }

  function show() {
    const inUse = dialog.open && enclosesFocus(dialog) ? focusedElement() : null;
    if (!dialog.open || !origin.length) noteOpening();
    if (modal ? dialog.matches(":modal") : dialog.open) return;
    // The `open` attribute alone shows a dialog that is not modal, and makes `showModal` throw.
    dialog.open = false;
    if (dialog.isConnected) dialog[modal ? "showModal" : "show"]();
    // It is not in the page, or the page prevented `beforetoggle`.
    if (!dialog.open) return queueMicrotask(follow);
    // Chromium and WebKit start at the first radio button, where Tab would never stop unless it is checked.
    if (focusedElement()?.matches("[type=radio]:not(:checked,[autofocus])")) focusFirst(tabStops(dialog));
    ((inUse ?? options.initialFocus) as HTMLElement | null)?.focus();
  }

  function render(open: boolean) {
    // A modal dialog whose attribute a morph stripped is invisible, keeps the page inert and ignores `close()`.
    if (dialog.matches(":modal")) dialog.open = true;
    if (open) show();
    else closeAndReturn(dialog, origin);
  }

  /** Takes the state from the element, since its events arrive late: it may be open again by then. */
  function follow() {
    // One that was removed, or hidden with what is around it, would keep the page inert with nothing to see.
    $open.set(dialog.open && dialog.checkVisibility());
    render($open.get());
  }

  // The person opened it before this code arrived, or the component is being wired again.
  if (dialog.matches(":modal")) $open.set(true);

  ctx.effect($open, (open) => {
    nameDialog(dialog);
    for (const button of triggers) markTrigger(button, open);
    dialog.toggleAttribute(held, open);
    render(open);
    if (!open) return;
    const unlock = dialog.matches(":modal") && lockScroll();
    const release = holdDialog(dialog, triggers, (gesture) => {
      if (mayClose(dialog, gesture, options.lightDismiss)) $open.set(false);
    });
    const changes = new MutationObserver(() => {
      nameDialog(dialog);
      // A dialog that is moved stays open, but stops being modal.
      if (modal && !dialog.matches(":modal")) follow();
      else recoverFocus();
    });
    changes.observe(dialog.getRootNode(), { childList: true, subtree: true });
    return () => {
      changes.disconnect();
      release();
      if (unlock) unlock();
    };
  });

  onTrigger(ctx, triggers, dialog, (button) => {
    follow();
    button.focus();
    $open.set(!dialog.open);
  });
  wrapTab(ctx, dialog);
  // A script or an invoker opens it. By the time of `toggle`, the focus has left the opener.
  ctx.on(dialog, "beforetoggle", () => dialog.open || noteOpening($open.get()));
  ctx.on(dialog, "close", follow);
  ctx.on(dialog, "toggle", follow);

  // No event tells of a dialog that was removed, stripped of `open` or (in older browsers) opened. Its size does.
  const observer = new ResizeObserver(() => {
    follow();
    // Not sooner: the page may remove the opener on hearing of the close.
    if (!$open.get()) origin = [];
  });
  observer.observe(dialog);

  ctx.onCleanup(() => {
    observer.disconnect();
    dialog.removeAttribute(held);
    // A component that is only moved or wired again has taken hold of it again by then.
    queueMicrotask(() => dialog.hasAttribute(held) || render(false));
  });

  return { $open };
}
