import type { WritableAtom } from "nanostores";
import { attempt } from "../base/scope.ts";

type Store = WritableAtom<unknown>;

/** `set` is called for any value, and `notify` for a new one. */
type Method = "set" | "notify";
type Wrapper = ((value: never) => void) & { first?: Set<() => void> };

/** Apart from `before`, so that the wrapper's closure does not hold on to the first caller. */
function wrap(store: Store, name: Method): Set<() => void> {
  const method: (...values: unknown[]) => void = store[name].bind(store);
  const first = new Set<() => void>();
  store[name] = (...values: unknown[]) => {
    first.forEach(attempt);
    method(...values);
  };
  (store[name] as Wrapper).first = first;
  return first;
}

/**
 * Calls `run` before each call of a store's method, until the function returned is called. A listener would be too
 * late for a script that goes on to submit: nanostores puts listeners off while another store's are running.
 */
export function before(store: Store, name: Method, run: () => void): () => void {
  const first = (store[name] as Wrapper).first ?? wrap(store, name);
  first.add(run);
  return () => first.delete(run);
}
