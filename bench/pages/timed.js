const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

/** The ms from the start of `action` until `isDone`, which is asked at once and then after each task. */
export async function timed(action, isDone = () => true) {
  const start = performance.now();
  await action();
  while (!isDone()) {
    if (performance.now() - start > 60_000) throw new Error(`Never done: ${isDone}`);
    await nextTask();
  }
  return performance.now() - start;
}

/** Fails the run when the work was not really done. */
export function check(condition, work) {
  if (!condition) throw new Error(`Not done: ${work}`);
}
