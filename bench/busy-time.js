/**
 * The time that the page's thread is busy from the start of `action` until `isDone` holds and has been painted.
 * Unlike the clock, this leaves out the wait for the screen's next frame, which is the same for all.
 */
export async function busyTime({ page, total }, action, isDone, argument) {
  const painted = () =>
    page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  await painted();
  const before = await total("ThreadTime");
  await action();
  const deadline = Date.now() + 30_000;
  for (await painted(); !(await page.evaluate(isDone, argument)); await painted())
    if (Date.now() > deadline) throw new Error(`Never done: ${isDone} with ${argument}`);
  return (await total("ThreadTime")) - before;
}
