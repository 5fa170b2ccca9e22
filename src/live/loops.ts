const MAX_STREAK = 32;
const STREAK_GAP_MS = 1000;

/** Each component's restarts in quick succession that nothing accounts for. */
let streaks = new WeakMap<Node, { length: number; time: number }>();

/** Notes that the latest changes are known to come from outside, and so are no loop. */
export function trustChanges(): void {
  streaks = new WeakMap();
}

/**
 * Whether to leave out this restart. A late write that setup set going looks like a swap, and would restart
 * the component for ever. Leaving out one restart ends that; changes from outside go on, and are followed.
 */
export function breaksLoop(host: Element): boolean {
  const time = performance.now();
  const last = streaks.get(host);
  const length = last && time - last.time < STREAK_GAP_MS ? last.length + 1 : 1;
  streaks.set(host, { length, time });
  if (length !== MAX_STREAK) return false;
  console.warn(`<${host.localName}> keeps changing its own refs: do that in an effect`);
  return true;
}
