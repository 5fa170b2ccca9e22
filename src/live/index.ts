import { marker } from "../base/marker.ts";
import { followPage, markStripped, runAsOwn } from "./changes.ts";
import { instanceOf, subtree } from "./components.ts";
import { listen } from "./events.ts";
import { mark } from "./marks.ts";
import { refreshNow } from "./morphs.ts";
import { watchSwaps } from "./swaps.ts";

/** Where the core, and any other copy of this module, finds the copy that follows the page. */
const shared = globalThis as unknown as Record<symbol, { refreshNow: typeof refreshNow } | undefined>;

if (globalThis.document && !shared[marker]) {
  shared[marker] = Object.assign(runAsOwn, { refreshNow, morphing: markStripped });
  followPage();
  watchSwaps();
  listen();
  for (const node of subtree(document)) if (instanceOf(node)?.refs) mark(node as Element);
}

/**
 * Tells the components in and around `root` that a morph has reset their markup, so that they put their
 * state back at once. Only a morph that starts inside a component, and is not by Turbo or htmx, needs this.
 *
 * @example
 * morphdom(form, html);
 * refresh(form);
 */
export function refresh(root: ParentNode = globalThis.document): void {
  shared[marker]?.refreshNow(root);
}
