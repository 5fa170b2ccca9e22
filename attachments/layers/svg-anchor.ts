import { followAnchor } from "./placement.ts";

/** The element that stands where a popup's SVG anchor is. A popup that stays open keeps its first source. */
const standIns = new WeakMap<Element, HTMLElement>();

/**
 * The `source` to show a popup with, for an anchor that may be SVG. Only an HTML element can be a source, and a
 * shape in a drawing has no CSS box to anchor to, so an empty box takes its place.
 */
export function anySource(anchor: Element, popup: HTMLElement, signal: AbortSignal): HTMLElement {
  if (anchor instanceof HTMLElement) return anchor;
  const standIn = standIns.get(popup) ?? document.createElement("span");
  standIns.set(popup, standIn);
  followAnchor(anchor, signal, ({ x, y, width, height }) => {
    standIn.style.cssText = `position:fixed;pointer-events:none;left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
  });
  // It stays where it is when the popup is only wired again: WebKit loses track of an anchor that is moved.
  if (!standIn.isConnected) document.body.append(standIn);
  signal.addEventListener("abort", () =>
    queueMicrotask(() => popup.matches(":popover-open") || standIn.remove()),
  );
  return standIn;
}
