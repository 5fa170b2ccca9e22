import { marker } from "../base/marker.ts";
import type { Scope as BaseScope } from "../base/scope.ts";

/** All that one run of a component has to undo, and the element that it runs on. */
export interface Scope extends BaseScope {
  readonly host: HTMLElement;
}

/** Runs a component's own code, and so can tell that component's writes from a swap. */
export type Watcher = <Result>(scope: Scope, action: () => Result) => Result;

/** Runs setup, an effect or a listener. */
export const asOwn: Watcher = (scope, action) => {
  const watcher = (globalThis as { [marker]?: Watcher })[marker];
  return watcher ? watcher(scope, action) : action();
};
