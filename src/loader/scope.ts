export type Cancel = () => void;

/** Calls `done` when something has happened, perhaps at once, and returns how to stop watching for it. */
export type Watch = (done: () => void) => Cancel | undefined;

/** What one waiting element has to undo. An `AbortController` for each would cost several times as much. */
export interface Scope {
  ended?: boolean;
  cleanups: (Cancel | undefined)[];
}

/** Runs code that is not ours, so that an error in it stops nothing else. */
export function attempt(action?: () => void): void {
  try {
    action?.();
  } catch (error) {
    reportError(error);
  }
}

/** Undoes what a scope has gathered so far. */
export const undo = (scope: Scope): void => scope.cleanups.splice(0).forEach(attempt);

/** Undoes a scope for good. Code that awaits `until` in it never goes on. */
export function end(scope: Scope): void {
  scope.ended = true;
  undo(scope);
}

/** Resolves when `watch` is done, or never if the scope ends first: `await until(scope, delay(100))`. */
export const until = (scope: Scope, watch: Watch): Promise<void> =>
  new Promise((done) => scope.ended || scope.cleanups.push(watch(done)));

/** Listens in the capture phase, so that no handler further in can hide the event. */
export function listen(target: EventTarget, type: string, listener: (event: Event) => void): Cancel {
  target.addEventListener(type, listener, { capture: true, passive: true });
  return () => target.removeEventListener(type, listener, true);
}

/** Watches for `ms` milliseconds to pass. */
export const delay =
  (ms: number): Watch =>
  (done) => {
    // Timers wrap around beyond 32 bits, and would fire at once.
    const timer = setTimeout(done, Math.min(ms, 2 ** 31 - 1));
    return () => clearTimeout(timer);
  };
