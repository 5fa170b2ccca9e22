import type { Watch } from "./scope.ts";

const SLICE_MS = 8;
export const ITEMS_PER_TURN = 100;
const queue = new Set<() => void>();
let draining = false;
let deadline = 0;

/** Resolves in a new task. A timer would be slowed to one a second in a background tab. */
export const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });

async function drain() {
  draining = true;
  for (const done of queue) {
    // The work of those before runs in microtasks, and has to show on the clock.
    await undefined;
    if (deadline && performance.now() > deadline) await nextTask();
    if (!deadline) {
      deadline = performance.now() + SLICE_MS;
      nextTask().then(() => {
        deadline = 0;
      });
    }
    if (queue.delete(done)) done();
  }
  draining = false;
}

/**
 * Watches for a turn on the main thread, which is handed back to the browser every few milliseconds. A turn
 * never comes while the caller is still running, so whatever inserted an island finishes first.
 */
export const turn: Watch = (done) => {
  queue.add(done);
  if (!draining) drain();
  return () => queue.delete(done);
};

/** Calls `action` for each item of a long list, in as many turns as that takes. */
export function inTurns<Item>(items: Item[], action: (item: Item) => void, from = 0): void {
  turn(() => {
    const next = from + ITEMS_PER_TURN;
    if (next < items.length) inTurns(items, action, next);
    items.slice(from, next).forEach(action);
  });
}
