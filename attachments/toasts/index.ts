import { writeAttribute } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { requirePart } from "../dom/errors.ts";
import { isWithin } from "../dom/focus.ts";
import { throughSettling } from "../dom/settling.ts";
import { adoptBaseStyle } from "./base-style.ts";
import { dropCached } from "./caches.ts";
import { startClock } from "./clock.ts";
import { handleDismissal } from "./dismissal.ts";
import { isMessage, renderMessage, stays } from "./message.ts";
import { followModals, modalOnTop } from "./page-watch.ts";
import { createStandIn, dropRepeats, isStandIn, place } from "./stand-in.ts";

/** Options of {@link attachToasts}, as in `{ duration: 10_000 }`. */
export interface ToastsOptions {
  /** Milliseconds that a message shows. With 0, it stays until it is dismissed. Default: 6000. */
  duration?: number;
  /** The name of the button that dismisses a message. Default: `"Dismiss"`. */
  dismissText?: string;
}

/**
 * Shows each child of `container` as a flash message: it is announced, can be dismissed, and goes after a while.
 * Call the `refresh` that is returned after changing `options`.
 *
 * @example
 * attachToasts(ctx, ctx.host, { duration: 10_000 });
 */
export function attachToasts(
  ctx: AttachmentContext,
  container: HTMLElement,
  options: ToastsOptions = {},
): { refresh(): void } {
  requirePart("attachToasts", "container", container);
  if (isStandIn(container)) return { refresh() {} };
  const standIn = createStandIn();
  const boxes = [standIn, container];
  const toasts = () => boxes.flatMap((box) => [...box.children].filter(isMessage)) as HTMLElement[];
  const duration = () => options.duration ?? 6000;
  const follow = (modal?: Element) => place(toasts(), container, standIn, modal);
  let stopClock: (() => void) | undefined;
  let hasStarted = false;

  /** Runs the clock and the watch for dialogs only for as long as `shown` needs them. */
  function attend(shown: Element[]) {
    followModals(follow, shown.length > 0);
    if (!shown[0]) follow();
    if (duration() > 0 && !shown.every(stays)) stopClock ??= startClock(toasts, duration);
    else {
      stopClock?.();
      stopClock = undefined;
    }
  }

  function refresh() {
    adoptBaseStyle(container);
    // Only a morph takes this attribute away.
    if (!container.hasAttribute("data-toasts")) dropRepeats(container, standIn);
    writeAttribute(container, "data-toasts", "");
    // A live region of the page's own would say each message a second time.
    if (container.matches("[aria-live],[role]")) writeAttribute(container, "aria-live", "off");
    const shown = toasts();
    // Screen readers miss an alert that comes with the page, or that enters a dialog inside a new stand-in.
    const modal = hasStarted && shown[0] && !standIn.isConnected && modalOnTop();
    const arrives = hasStarted && (!modal || isWithin(container, modal));
    for (const toast of shown) renderMessage(toast, options.dismissText || "Dismiss", arrives);
    attend(shown);
  }

  dropCached(ctx, container, toasts);
  throughSettling(ctx, container).effect([], refresh);
  hasStarted = true;
  handleDismissal(ctx, boxes, toasts);

  const observer = new MutationObserver(refresh);
  for (const box of boxes)
    observer.observe(box, { subtree: true, childList: true, attributeFilter: ["hidden", "data-dismiss"] });
  ctx.onCleanup(() => {
    observer.disconnect();
    attend([]);
  });

  return { refresh };
}
