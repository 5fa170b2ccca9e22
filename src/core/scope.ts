import { attempt } from "./errors.ts";

/**
 * The same key in every copy of Skerry. It marks Skerry elements, where it holds their `Instance`.
 * On the global object, `skerry/live` puts its `Watcher` there.
 */
export const marker: unique symbol = Symbol.for("skerry");

/** Runs a component's own code, and so can tell that component's writes from a swap. */
export type Watcher = <Result>(scope: Scope, action: () => Result) => Result;

/** Runs setup, an effect or a listener. */
export const asOwn: Watcher = (scope, action) => {
  const watcher = (globalThis as { [marker]?: Watcher })[marker];
  return watcher ? watcher(scope, action) : action();
};

/** One thing to undo. An effect can also be run again, which `skerry/live` does. */
export interface Cleanup {
  undo(): unknown;
  rerun?(): void;
}

/** All that one run of a component has to undo. */
export interface Scope {
  readonly host: HTMLElement;
  /** `undefined` once the scope has ended. */
  cleanups: Cleanup[] | undefined;
}

const undo = (cleanup: Cleanup): void => attempt(() => cleanup.undo());

/** Undoes `cleanup` when the scope ends, or now if it has ended, as it may have after an `await`. */
export function keep(scope: Scope, cleanup: Cleanup): void {
  if (scope.cleanups) scope.cleanups.push(cleanup);
  else undo(cleanup);
}

/** `ctx.onCleanup`. */
export const onCleanup = (scope: Scope, action: () => unknown): void => keep(scope, { undo: action });

/** Ends the scope: runs every cleanup, the latest first. */
export function end(scope: Scope): void {
  const { cleanups } = scope;
  scope.cleanups = undefined;
  cleanups?.reverse().forEach(undo);
}
