import { liveAttribute } from "../base/marker.ts";

/** Whether each component that has run would lose its mark only to a morph that is news. */
const armed = new WeakMap<Element, boolean>();

/** Puts the mark on a component. One made by an older copy of Skerry would not tell of its loss, and gets none. */
export function mark(host: Element): void {
  const { observedAttributes } = host.constructor as { observedAttributes?: string[] };
  armed.set(host, true);
  if (observedAttributes?.includes(liveAttribute)) host.setAttribute(liveAttribute, "");
}

/** Marks a component that has never had the mark. */
export function markFirst(host: Element): void {
  if (!armed.has(host)) mark(host);
}

/** Has the loss of the mark mean nothing, until it is put on again. Returns whether it meant something before. */
export const disarm = (host: Element): boolean => !!armed.get(host) && !!armed.set(host, false);
