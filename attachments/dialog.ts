import { atom, type WritableAtom } from "nanostores";
import { ensureId, setDefault } from "./shared/attributes.ts";
import type { AttachmentContext } from "./shared/context.ts";
import { onDismiss } from "./shared/dismissal.ts";
import { ancestry, focusedElement, focusFirst, tabStops, wrapTab } from "./shared/focus-order.ts";
import { isForeignKey, isTab } from "./shared/keys.ts";
import { lockScroll } from "./shared/scroll-lock.ts";

/** Options of {@link attachDialog}, as in `{ trigger: ctx.refs.button, lightDismiss: false }`. */
export interface DialogOptions {
  /** The element, or elements, whose click opens the dialog. */
  trigger?: HTMLElement | readonly HTMLElement[] | null;
  /** Whether it is open. By default a new atom, which starts from the markup. */
  $open?: WritableAtom<boolean>;
  /** Whether the rest of the page is inert and still while it is open. Default: `true`. */
  modal?: boolean;
  /** Whether a click outside closes it. Default: `true`. */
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
  const {
    trigger,
    $open = atom(dialog.open && !dialog.hasAttribute(held)),
    modal = true,
    lightDismiss = true,
    initialFocus,
  } = options;
  const triggers = [trigger ?? []].flat();
  /** The opener and its ancestors, noted beforehand because it may be gone when the dialog closes. */
  let origin: Element[] = [];
  let clicked: Element | undefined;

  function show() {
    const focused = focusedElement();
    const hasFocus = dialog.open && ancestry(focused).includes(dialog);
    // Safari does not focus a clicked button, but the nearest focusable element around it.
    const opener = ancestry(clicked).includes(focused!) ? clicked : focused;
    if (!dialog.open || !origin.length) {
      origin = ancestry(hasFocus || opener === document.body ? (triggers[0] ?? dialog) : opener);
    }
    if (modal ? dialog.matches(":modal") : dialog.open) return;
    // The `open` attribute alone shows a dialog that is not modal, and makes `showModal` throw.
    dialog.open = false;
    // Else a dismissal would repeat the answer that was given last time.
    dialog.returnValue = "";
    dialog[modal ? "showModal" : "show"]();
    ((hasFocus ? focused : initialFocus) as HTMLElement | null)?.focus();
  }

  function hide() {
    const before = focusedElement()!;
    const isElsewhere = !origin.includes(before) && !ancestry(before).includes(dialog);
    for (const layer of [...dialog.querySelectorAll("dialog"), dialog]) layer.close();
    const focused = focusedElement() as HTMLElement;
    // WebKit takes the focus back even from where the person has since put it.
    if (isElsewhere && focused !== before) focusFirst([before]);
    if (isElsewhere) return;
    // Focus lingers in a closed dialog until the next frame.
    if (ancestry(focused).includes(dialog)) focused.blur();
    else if (!origin.includes(focused)) return;
    origin.some((place) => focusFirst([place, ...tabStops(place)], true));
  }

  /** Takes the state from the element, since its events arrive late: it may be open again by then. */
  function follow() {
    // One that was removed, or hidden with what is around it, would keep the page inert with nothing to see.
    $open.set(dialog.open && dialog.checkVisibility());
  }

  // The person opened it before this code arrived, or the component is being wired again.
  if (dialog.matches(":modal")) $open.set(true);

  ctx.effect($open, (open) => {
    const heading = dialog.querySelector("h1,h2,h3,h4,h5,h6");
    if (heading && !dialog.ariaLabel) setDefault(dialog, "aria-labelledby", ensureId(heading));
    for (const button of triggers) {
      setDefault(button, "aria-haspopup", "dialog");
      button.ariaExpanded = `${open}`;
    }
    dialog.toggleAttribute(held, open);
    // A modal dialog whose attribute a morph stripped is invisible, keeps the page inert and ignores `close()`.
    if (dialog.matches(":modal")) dialog.open = true;
    if (!open) return hide();
    show();
    if (modal) return lockScroll();
  });

  ctx.on(triggers, "click", (event) => {
    event.preventDefault();
    event.currentTarget.focus();
    follow();
    $open.set(!dialog.open);
  });
  ctx.on(
    document,
    "click",
    (event) => {
      clicked = event.composedPath()[0] as Element;
    },
    true,
  );
  ctx.on(dialog, "keydown", (event) => {
    if (isTab(event) && modal && !isForeignKey(event)) wrapTab(dialog, event);
  });
  ctx.on(dialog, "close", follow);
  ctx.on(dialog, "toggle", follow);
  onDismiss(ctx, dialog, lightDismiss, () => $open.set(false));

  // No event tells of a dialog that was removed, stripped of `open` or (in older browsers) opened. Its size does.
  const observer = new ResizeObserver(() => {
    follow();
    if ($open.get()) return show();
    // Once more, for an opener that the page removed on hearing of the close.
    hide();
    origin = [];
  });
  observer.observe(dialog);

  ctx.onCleanup(() => {
    observer.disconnect();
    dialog.removeAttribute(held);
    // A component that is only moved or wired again has taken hold of it again by then.
    queueMicrotask(() => dialog.hasAttribute(held) || hide());
  });

  return { $open };
}
