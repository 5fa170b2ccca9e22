import { say } from "./layers/live-region.ts";

/**
 * Has screen readers say `text` without moving the focus, also while a modal dialog is open.
 * `"assertive"` interrupts what they are saying.
 *
 * @example
 * announce("Added to your cart");
 */
export function announce(text: string, politeness: "polite" | "assertive" = "polite"): void {
  say(text, politeness);
}
