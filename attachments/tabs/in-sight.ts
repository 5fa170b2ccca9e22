import { ancestry } from "../dom/focus.ts";
import { panelOf } from "../reveal/panel-lookup.ts";

/** How far a box must scroll along one axis to show a part of it. */
const distance = (start: number, end: number, boxStart: number, boxEnd: number) =>
  Math.min(start - boxStart, Math.max(0, end - boxEnd));

/** Scrolls a tab's row, and never the page, which `scrollIntoView` would. */
function scrollRow(tab: Element): void {
  const panel = panelOf(tab);
  for (const box of ancestry(tab).slice(1)) {
    if (!panel || box.contains(panel)) return;
    const [own, around] = [tab.getBoundingClientRect(), box.getBoundingClientRect()];
    box.scrollBy({
      left: distance(own.left, own.right, around.left, around.right),
      top: distance(own.top, own.bottom, around.top, around.bottom),
      behavior: "instant",
    });
  }
}

/** It reports once the browser has laid the page out by itself, also for tabs in a dialog that opens much later. */
let laidOut: ResizeObserver | undefined;

/** Brings a tab into sight in a row that scrolls, as soon as it has a size. */
export function keepInSight(tab: Element): void {
  laidOut ??= new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      if (!contentRect.width && !target.checkVisibility()) continue;
      leaveSight(target);
      scrollRow(target);
    }
  });
  laidOut.observe(tab);
}

/** Takes back {@link keepInSight}, if it is still waiting. */
export function leaveSight(tab: Element): void {
  laidOut?.unobserve(tab);
}
