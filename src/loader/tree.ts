import type { Watch } from "./scope.ts";
import { state } from "./state.ts";

const WAITING = "is-land:not([ready])";

/** The nearest island around a node that is not ready, through shadow hosts. */
export function waitingIsland(node: Node): Element | undefined {
  const island = node.parentElement?.closest(WAITING);
  if (island) return island;
  const root = node.getRootNode();
  if (root instanceof ShadowRoot) return root.host.matches(WAITING) ? root.host : waitingIsland(root.host);
}

/** Watches for the islands around an element to be ready. The nearest one waits for the others. */
export const outerIslands =
  (element: Element): Watch =>
  (done) => {
    const island = waitingIsland(element);
    return island ? state.events.join(island, done) : void done();
  };
