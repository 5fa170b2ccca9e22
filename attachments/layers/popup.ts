import type { WritableAtom } from "nanostores";
import { writeAttribute, writeHidden } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { closeOne, isCloseRequest } from "./escape.ts";
import { onFrameEntered, popoversIn } from "./native.ts";
import { publishAnchor } from "./placement.ts";
import { addLayer, topLayer } from "./stack.ts";

/** Gives the HTML element that stands for an anchor. Only a popup whose anchor may be SVG needs one. */
type SourceFor = (anchor: Element, popup: HTMLElement, signal: AbortSignal) => HTMLElement;

/** Whether a popup is showing. */
export const isShown = (popup: Element): boolean => popup.matches(":popover-open");

/** Makes an element a popover, which the top layer keeps clear of `overflow` and above a modal dialog. */
export function preparePopup(popup: HTMLElement): void {
  // The browser would close an `auto` popover on a press of its own button or text field.
  writeAttribute(popup, "popover", "manual");
  writeHidden(popup, null);
}

/** Hides a popup, if it is showing. */
export function hidePopup(popup: HTMLElement): void {
  if (isShown(popup)) popup.hidePopover();
}

/**
 * The browser closes a popover, or a dialog with `closedby="any"`, when a press both starts and ends outside it.
 * Such a press is spent on the popup in that layer, so it is made to end on the popup.
 */
function spareLayerAround(anchor: Element, popup: HTMLElement, press: PointerEvent): void {
  const layer = anchor.closest("[popover]:not([popover=manual]),[closedby=any]");
  // The backdrop of a dialog counts as the dialog.
  const isBeside = layer && (press.target === layer || !press.composedPath().includes(layer));
  if (isBeside && press.isTrusted && popup.role !== "tooltip") popup.setPointerCapture(press.pointerId);
}

/** Calls `dismiss` on a press outside a popup and its anchor. Popups that opened from each other close together. */
function onPressOutside(anchor: Element, popup: HTMLElement, signal: AbortSignal, dismiss: () => void): void {
  const isOutside = (path: EventTarget[]) => !path.includes(anchor) && !path.includes(popup);
  let touchedOutside = false;
  const onPress = (event: PointerEvent) => {
    const outside = isOutside(event.composedPath());
    // A finger may have come down to scroll, and then no `pointerup` follows.
    touchedOutside = outside && event.pointerType === "touch";
    if (outside) spareLayerAround(anchor, popup, event);
    if (outside && !touchedOutside) dismiss();
  };
  // On the document, so that a dialog, which listens on the window, still finds the popup above it.
  document.addEventListener("pointerdown", onPress, { capture: true, signal });
  document.addEventListener("pointerup", () => touchedOutside && dismiss(), { capture: true, signal });
  onFrameEntered(signal, (path) => isOutside(path) && dismiss());
}

/**
 * Shows a popup, and calls `dismiss` on a press outside it, on Escape while it is the topmost layer, and when its
 * anchor is gone. The function returned ends the listening, and leaves the hiding to the caller.
 */
export function showPopup(
  anchor: Element,
  popup: HTMLElement,
  dismiss: (byEscape?: boolean) => void,
  sourceFor?: SourceFor,
): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  publishAnchor(anchor, popup, signal);
  // `source` makes the element the popup's implicit anchor in CSS.
  const source = sourceFor?.(anchor, popup, signal) ?? (anchor as HTMLElement);
  if (popup.isConnected && !isShown(popup)) popup.showPopover({ source });
  // The page prevented `beforetoggle`.
  if (popup.isConnected && !isShown(popup)) queueMicrotask(() => signal.aborted || dismiss());
  addLayer(popup, anchor, signal);

  const onKey = (event: KeyboardEvent) => {
    if (isCloseRequest(event) && topLayer() === popup)
      closeOne(event, popoversIn(popup), () => dismiss(true));
  };
  addEventListener("keydown", onKey, { capture: true, signal });
  onPressOutside(anchor, popup, signal, dismiss);

  const observer = new IntersectionObserver(() => signal.aborted || anchor.checkVisibility() || dismiss());
  if (anchor.checkVisibility()) observer.observe(anchor);

  return () => {
    listening.abort();
    observer.disconnect();
  };
}

/** Makes a popup follow an atom, and the atom follow the popup. */
export function bindPopup(
  ctx: AttachmentContext,
  anchor: Element,
  popup: HTMLElement,
  $open: WritableAtom<boolean>,
  dismiss: (byEscape?: boolean) => void = () => $open.set(false),
  sourceFor?: SourceFor,
): void {
  ctx.effect($open, (open) => {
    preparePopup(popup);
    return open ? showPopup(anchor, popup, dismiss, sourceFor) : hidePopup(popup);
  });
  // The page can show or hide it too. The event comes late, so the element is asked.
  ctx.on(popup, "toggle", () => $open.set(isShown(popup)));
  ctx.onCleanup(() => hidePopup(popup));
}
