import type { Context } from "./context-types.ts";

type Owner = Pick<Context, "onCleanup">;

/** One timer, which each call replaces and cleanup cancels for good. */
function timer(ctx: Owner, ms: number): (action: () => void) => void {
  let id: ReturnType<typeof setTimeout> | undefined;
  let ended = false;
  ctx.onCleanup(() => {
    ended = true;
    clearTimeout(id);
  });
  return (action) => {
    clearTimeout(id);
    if (!ended) id = setTimeout(action, ms);
  };
}

/**
 * Calls `fn` once the calls have paused for `ms`, with the last arguments. Cleanup cancels it.
 *
 * @example ctx.on(input, "input", debounce(ctx, () => search(input.value), 200));
 */
export function debounce<Args extends unknown[]>(
  ctx: Owner,
  fn: (...args: Args) => unknown,
  ms: number,
): (...args: Args) => void {
  const schedule = timer(ctx, ms);
  return (...args) => schedule(() => fn(...args));
}

/**
 * Calls `fn` at once, then at most every `ms`, ending with the last arguments. Cleanup cancels it.
 *
 * @example ctx.on(window, "scroll", throttle(ctx, () => $top.set(scrollY), 100));
 */
export function throttle<Args extends unknown[]>(
  ctx: Owner,
  fn: (...args: Args) => unknown,
  ms: number,
): (...args: Args) => void {
  const schedule = timer(ctx, ms);
  let latest: Args | undefined;
  let resting = false;
  ctx.onCleanup(() => {
    resting = true;
  });
  const flush = (): void => {
    const args = latest;
    latest = undefined;
    resting = Boolean(args);
    if (!args) return;
    schedule(flush);
    fn(...args);
  };
  return (...args) => {
    latest = args;
    if (!resting) flush();
  };
}
