import { marker } from "../base/marker.ts";
import type { Scope as BaseScope } from "../base/scope.ts";

/** All that one run of a component has to undo, and the element that it runs on. */
export interface Scope extends BaseScope {
  readonly host: HTMLElement;
}

/** Runs a component's own code, and so can tell that component's writes from a swap. */
export interface Watcher {
  <Result>(scope: Scope, action: () => Result): Result;
  /** Hears at once that a component has lost its `liveAttribute`. An older copy of `skerry/live` has no such member. */
  morphing?(host: Element): void;
}

/** What `skerry/live` offers, if the page has it. */
export const findWatcher = (): Watcher | undefined => (globalThis as { [marker]?: Watcher })[marker];

/** Runs setup, an effect or a listener. */
export const asOwn: Watcher = (scope, action) => {
  const watcher = findWatcher();
  return watcher ? watcher(scope, action) : action();
};
