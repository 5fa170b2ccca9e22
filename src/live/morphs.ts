import { collect, flush, markChanged, markMorphed } from "./changes.ts";
import { subtree } from "./components.ts";
import { hideIds } from "./ids.ts";

/** Prepares the elements in `root` for a morph that is about to run. */
export function beforeMorph(root: Element): void {
  hideIds(root);
  markChanged(root);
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
