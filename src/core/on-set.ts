import type { WritableAtom } from "nanostores";
import { attempt } from "../base/scope.ts";

type Store = WritableAtom<unknown>;

/** `changed` is false after `set`, which tells no listener if the store had that value already. */
type Run = (changed: boolean) => void;
type Notify = Store["notify"] & { runs?: Set<Run> };

/** Apart from `onSet`, so that the wrappers' closure does not hold on to the first caller. */
function wrap(store: Store): Set<Run> {
  const { notify, set } = store;
  const runs = new Set<Run>();
  const tell = (changed: boolean) => runs.forEach((run) => void attempt(() => run(changed)));
  store.notify = (...change) => {
    tell(true);
    notify(...change);
  };
  store.set = (value) => {
    set.call(store, value);
    tell(false);
  };
  (store.notify as Notify).runs = runs;
  return runs;
}

/**
 * Calls `run` as soon as a store has been set, until the function returned is called. A listener would be too
 * late for a script that goes on to submit: nanostores puts listeners off while another store's are running.
 */
export function onSet(store: Store, run: Run): () => void {
  const runs = (store.notify as Notify).runs ?? wrap(store);
  runs.add(run);
  return () => runs.delete(run);
}
