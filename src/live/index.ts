import { marker } from "../base/marker.ts";
import { followPage, runAsOwn } from "./changes.ts";
import { instanceOf, subtree } from "./components.ts";
import { listen } from "./events.ts";
import { hideIds } from "./ids.ts";
import { keepMarked } from "./marks.ts";
import { refreshNow } from "./morphs.ts";
import { watchSwaps } from "./swaps.ts";

/** What the copy of this module that follows the page offers to others. An older one lacks `hideIds`. */
interface Follower {
  refreshNow: typeof refreshNow;
  hideIds?: typeof hideIds;
}

/** Where the core, and any other copy of this module, finds the copy that follows the page. */
const shared = globalThis as unknown as Record<symbol, Follower | undefined>;

if (globalThis.document && !shared[marker]) {
  shared[marker] = Object.assign(runAsOwn, { refreshNow, hideIds });
  followPage();
  watchSwaps();
  listen();
  for (const node of subtree(document)) keepMarked(instanceOf(node));
}

/**
 * Tells the components in and around `root` that a morph has reset their markup, so that they put their state back
 * at once. Only a morph that starts inside a component, and is not by Turbo or htmx, needs this. Pass a function that
 * runs the morph, and the ids that Skerry made up are hidden from it.
 *
 * @example
 * refresh(form, () => morphdom(form, html));
 */
export function refresh(root: ParentNode = globalThis.document, morph?: () => unknown): void {
  try {
    // `roots.forEach(refresh)` passes an index.
    if (typeof morph !== "function") return;
    shared[marker]?.hideIds?.(root);
    morph();
  } finally {
    shared[marker]?.refreshNow(root);
  }
}
