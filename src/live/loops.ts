const MAX_STREAK = 32;
const STREAK_GAP_MS = 5000;

/** How often in a row each component was rewired with nothing from outside to account for it. */
let streaks = new WeakMap<Node, { length: number; time: number }>();

let justRewired = false;
/** Whether the latest request came from a setup or an effect that had just been run again. */
let provoked = false;

/** Notes that htmx or Turbo is sending a request. */
export function noteRequest(): void {
  provoked = justRewired;
}

/** Notes a sign that the next changes come from outside, and so are no loop. */
export function trustChanges(): void {
  if (!provoked) streaks = new WeakMap();
}

/** The same for a change that may be a component's own doing. A loop that never yields would freeze the page. */
export function trustLaterTask(): void {
  if (!justRewired) trustChanges();
}

/**
 * Whether to leave out this rewiring. A late write or a request that setup set going looks like a swap, and
 * would have setup run for ever. Leaving out one turn ends that; changes from outside go on, and are followed.
 */
export function breaksLoop(host: Element): boolean {
  if (!justRewired) {
    justRewired = true;
    setTimeout(() => {
      justRewired = false;
    });
  }
  const time = performance.now();
  const last = streaks.get(host);
  const length = last && time - last.time < STREAK_GAP_MS ? last.length + 1 : 1;
  streaks.set(host, { length, time });
  if (length !== MAX_STREAK) return false;
  console.warn(`<${host.localName}> keeps causing its own rewiring: stopped the loop`);
  return true;
}
