// A moment after a swap, htmx "settles": it resets the attributes of new elements whose id was in the page before.
import { liveAttribute } from "../base/marker.ts";
import { markMorphed } from "./changes.ts";
import { instanceOf, subtree } from "./components.ts";
import { disarm, markAgain } from "./marks.ts";

/** What is read here of the `detail` that htmx 4 sends. */
export interface Settling {
  newContent?: Node[];
  settleTasks?: unknown[];
}

const unsettled = new Set<Element>();
let observer: MutationObserver | undefined;

/** The components that lose their mark when htmx 4 settles, though nothing else of theirs need change. */
const atRisk = ({ newContent = [], settleTasks }: Settling): Element[] =>
  settleTasks?.length
    ? (newContent
        .flatMap((node) => (node instanceof Element ? subtree(node) : []))
        .filter(instanceOf) as Element[])
    : [];

/** Begins to watch what settling will change. */
export function beforeSettle(target: Element, detail: Settling): void {
  atRisk(detail).forEach(disarm);
  observer ??= new MutationObserver(() => {});
  observer.observe(target.getRootNode(), { subtree: true, attributeOldValue: true });
  unsettled.add(target);
}

/** Has the components whose attributes settling has changed put them back. */
export function afterSettle(settled: Element, detail: Settling): void {
  // Earlier changes went to the observer's callback, so these are the ones that settling just made.
  for (const { target, attributeName, oldValue } of observer?.takeRecords() ?? []) {
    const [before, now] = [oldValue, (target as Element).getAttribute(attributeName!)].map((value) =>
      attributeName === "class" ? (value ?? "").replace(/\s*htmx-\w+/g, "").trim() : value,
    );
    if (before !== now && attributeName !== liveAttribute) markMorphed(target);
  }
  atRisk(detail).forEach(markAgain);
  // A target that has left the page is never heard of again.
  for (const target of unsettled) if (target === settled || !target.isConnected) unsettled.delete(target);
  if (!unsettled.size) observer?.disconnect();
}
