import type { ReadableAtom } from "nanostores";
import { attempt } from "./errors.ts";
import { asOwn, type Cleanup, onCleanup, type Scope } from "./scope.ts";

type Store = ReadableAtom<unknown>;

/** `ctx.effect`. */
export function effect(scope: Scope, source: Store | Store[], run: (...values: unknown[]) => unknown): void {
  const stores = Array.isArray(source) ? source : [source];
  let result: unknown;
  let started = false;
  let due = 0;

  const undo: Cleanup = () => {
    const last = result;
    result = undefined;
    if (typeof last === "function") attempt(last as Cleanup);
  };

  const update = (): void => {
    // A run that sets its own store is followed by the next run, never interrupted by it.
    if (due++) return;
    for (; due && scope.cleanups; due--) {
      try {
        result = asOwn(scope, () => {
          undo();
          return run(...stores.map((store) => store.get()));
        });
      } catch (error) {
        // The first run is part of setup. A later one must not break whoever set the store.
        if (!started) throw error;
        reportError(error);
      }
    }
    if (!scope.cleanups) undo();
  };

  undo.rerun = update;
  onCleanup(scope, undo);
  for (const store of stores) onCleanup(scope, store.listen(update));
  update();
  started = true;
}
