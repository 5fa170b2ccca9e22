// A morph by htmx that starts inside a component. Version 4 says how it swaps. Version 2 does not, so that is told
// from what the swap does.
import { liveAttribute } from "../base/marker.ts";
import { collect } from "./changes.ts";
import { hideIds, restoreIds } from "./ids.ts";
import { trustChanges } from "./loops.ts";
import { afterMorph } from "./morphs.ts";

/** One swap of htmx 4. */
interface Task {
  target: Element | string | null;
  swapSpec: string | { style: string };
}

/** What is read here of the `detail` of htmx's events: tasks are from version 4, the rest from 2. */
export interface Swap {
  task?: Task;
  tasks?: Task[];
  shouldSwap?: boolean;
  /** Only a swap out of band has this. Its events are then fired at other elements than its `target`. */
  fragment?: Node;
  target: Element;
}

/** A morph of the target's own tag takes this off. Any other swap leaves it, or takes the whole target. */
const probe = "data-swapping";
const probed = new Set<Element>();

/** A morph of the target's children alone may change none of them. But Idiomorph keeps a hidden pantry beside `<body>`. */
let pantries: MutationObserver | undefined;

const isMorph = ({ swapSpec }: Task): boolean =>
  /morph|sync/i.test(typeof swapSpec === "string" ? swapSpec : swapSpec.style);

const targetOf = ({ target }: Task): Element | [] =>
  (typeof target === "string" ? document.querySelector(target) : target) ?? [];

function removeProbes(): void {
  for (const target of probed) target.removeAttribute(probe);
  probed.clear();
}

/** Watches for Idiomorph's pantry. That is from the start, as no event comes before `htmx.swap()`. */
export function watchSwaps(): void {
  pantries = new MutationObserver(() => {});
  pantries.observe(document.documentElement, { childList: true });
}

/** Readies the targets of a swap that is about to run, or that will after a delay. */
export function beforeSwap(eventTarget: Element, swap: Swap, event: Event): void {
  for (const target of swap.tasks?.filter(isMorph).flatMap(targetOf) ?? [eventTarget]) {
    hideIds(target);
    if (swap.tasks || !target.closest(`[${liveAttribute}]`)) continue;
    target.setAttribute(probe, "");
    probed.add(target);
  }
  queueMicrotask(() => {
    if (!event.defaultPrevented && swap.shouldSwap !== false) return;
    removeProbes();
    restoreIds();
  });
}

/** Only a morph runs effects again: an effect may well be what asked for a plain swap. */
export function afterSwap(eventTarget: Element, swap: Swap): void {
  collect();
  trustChanges();
  const usedPantry = pantries!
    .takeRecords()
    .some(({ removedNodes }) => (removedNodes[0] as HTMLElement | undefined)?.hidden);
  if (swap.task ? isMorph(swap.task) : usedPantry) afterMorph(swap.fragment ? swap.target : eventTarget);
  for (const target of probed) if (!target.hasAttribute(probe)) afterMorph(target);
  // Not at once: one response may hold several swaps.
  queueMicrotask(() => {
    removeProbes();
    restoreIds();
  });
}
