import type { Cancel, Watch } from "./scope.ts";
import { ITEMS_PER_TURN, inTurns } from "./slices.ts";

/**
 * Lets many wait for one thing with one listener, timer or observer between them. Besides the memory,
 * `addEventListener` takes time linear in the listeners that the target already has.
 */
export function waitList<Key>() {
  const groups = new Map<Key, { waiters: Set<() => void>; stop?: Cancel }>();

  /** Calls everyone who waits for `key`, once. */
  function wake(key: Key): void {
    const group = groups.get(key);
    if (!group) return;
    groups.delete(key);
    group.stop?.();
    const { waiters } = group;
    // A page-wide event may have thousands waiting, which is too much for one task.
    if (group.stop && waiters.size > ITEMS_PER_TURN)
      inTurns([...waiters], (done) => waiters.has(done) && done());
    else for (const done of waiters) done();
  }

  /** Waits for `key`. The first to join starts `watch`, which must not be done at once; the last to leave stops it. */
  function join(key: Key, done: () => void, watch?: Watch): Cancel {
    const group = groups.get(key) ?? { waiters: new Set(), stop: watch?.(() => wake(key)) };
    groups.set(key, group);
    group.waiters.add(done);
    return () => {
      group.waiters.delete(done);
      if (!group.waiters.size && groups.get(key) === group) wake(key);
    };
  }

  return { join, wake };
}
