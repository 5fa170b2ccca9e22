import { attempt } from "./errors.ts";
import { on } from "./events.ts";
import { onCleanup, type Scope } from "./scope.ts";

const waiting = new WeakMap<Node, Set<() => void>>();

/** Apart from `waitFor`, so that the observer's closure does not hold on to the first element that waited. */
function observe(node: Node, changes: MutationObserverInit): Set<() => void> {
  const wakers = new Set<() => void>();
  waiting.set(node, wakers);
  new MutationObserver((_, observer) => {
    observer.disconnect();
    waiting.delete(node);
    wakers.forEach(attempt);
  }).observe(node, changes);
  return wakers;
}

/** Calls `wake` when `node` next changes. All who wait for one node share an observer. */
function waitFor(scope: Scope, node: Node, changes: MutationObserverInit, wake: () => void): void {
  const wakers = waiting.get(node) ?? observe(node, changes);
  wakers.add(wake);
  onCleanup(scope, () => wakers.delete(wake));
}

const shadowHost = (node: Node | null): Element | undefined =>
  node instanceof ShadowRoot ? node.host : undefined;

const waitingIsland = (element?: Element): Element | undefined =>
  element && (element.closest("is-land:not([ready])") ?? waitingIsland(shadowHost(element.getRootNode())));

/** The parser has left an element once anything follows it, or follows one of its ancestors. */
const isFollowed = (node?: Node | null): unknown =>
  node && node !== document.body && (node.nextSibling ?? isFollowed(node.parentNode ?? shadowHost(node)));

/** While the page is being parsed, returns true and calls `wake` when more of it has arrived. */
export function waitForParser(scope: Scope, wake: () => void): boolean {
  const loading = document.readyState === "loading";
  if (loading) {
    waitFor(scope, document, { childList: true, subtree: true }, wake);
    on(scope, document, "readystatechange", wake);
  }
  return loading;
}

/** If an island or the parser holds the element back, returns true and calls `wake` when that may be over. */
export function waitUntilFree(scope: Scope, wake: () => void): boolean {
  const island = waitingIsland(scope.host);
  if (island) {
    waitFor(scope, island, { attributeFilter: ["ready"] }, wake);
    return true;
  }
  return document.readyState === "loading" && !isFollowed(scope.host) && waitForParser(scope, wake);
}
