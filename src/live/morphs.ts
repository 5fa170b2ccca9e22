import { collect, flush, markMorphed } from "./changes.ts";
import { subtree } from "./components.ts";
import { hideIds } from "./ids.ts";

/** Turbo tells of each element before it morphs it. Not every morph has an event for its end, but none outlasts a microtask. */
export function duringMorph(element: Element): void {
  hideIds(element);
  markMorphed(element);
}

/** Has the components in and around `root` put their state back, once the running script has ended. */
export function afterMorph(root: ParentNode): void {
  // Even when a component's listener ran the morph, the new markup is not that component's work.
  collect();
  subtree(root).forEach(markMorphed);
}

/** The same, without the wait. */
export function refreshNow(root: ParentNode): void {
  afterMorph(root);
  flush();
}
