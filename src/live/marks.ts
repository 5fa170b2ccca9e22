import { liveAttribute } from "../base/marker.ts";
import type { Instance } from "./components.ts";

/** Whether each component that has run would lose its mark only to a morph that is news. */
const armed = new WeakMap<Element, boolean>();

/** Puts the mark on a component. One made by an older copy of Skerry would not tell of its loss, and gets none. */
export function mark(host: Element): void {
  const { observedAttributes } = host.constructor as { observedAttributes?: string[] };
  armed.set(host, true);
  if (observedAttributes?.includes(liveAttribute)) host.setAttribute(liveAttribute, "");
}

/**
 * Marks a running component that is new, or that lost its mark while it was out of the page. One that has nothing
 * to clean up has done nothing that a morph could undo.
 */
export function keepMarked(instance?: Instance): void {
  if (!instance?.refs || !instance.cleanups?.length) return;
  const { host } = instance;
  if (!armed.has(host) || (armed.get(host) && !host.hasAttribute(liveAttribute))) mark(host);
}

/** Puts the mark back on a component that has had one. One that failed, or has yet to start, gets none. */
export function markAgain(host: Element): void {
  if (armed.has(host)) mark(host);
}

/** Has the loss of the mark mean nothing, until it is put on again. Returns whether it meant something before. */
export const disarm = (host: Element): boolean => !!armed.get(host) && !!armed.set(host, false);
