import { collect, markMorphed } from "./changes.ts";
import { noteRequest, trustChanges } from "./loops.ts";
import { afterMorph, beforeMorph } from "./morphs.ts";

/** One swap of htmx 4. */
interface Task {
  target: Element | string | null;
  swapSpec: string | { style: string };
}

/** What is read here of the `detail` of htmx's events: tasks are from version 4, the rest from 2. */
interface Detail {
  task: Task;
  tasks: Task[];
  xhr: XMLHttpRequest;
  requestConfig?: { elt: Element };
  swapOverride?: string;
  target: Element;
  fragment: Node;
}

/** The requests whose response htmx 2 will morph. It does not say so afterwards. */
const morphRequests = new WeakSet<XMLHttpRequest>();

const unsettled = new Set<Element>();
let settleObserver: MutationObserver | undefined;

const isMorph = ({ swapSpec }: Task): boolean =>
  /morph|sync/i.test(typeof swapSpec === "string" ? swapSpec : swapSpec.style);

/** Only a morph runs effects again: an effect may well be what asked for a plain swap. */
function afterSwap(target: Element, morphed: boolean): void {
  collect();
  trustChanges();
  if (morphed) afterMorph(target);
  // A moment later htmx "settles": it resets the attributes of new elements whose id was in the page before.
  settleObserver ??= new MutationObserver(() => {});
  settleObserver.observe(target.getRootNode(), { subtree: true, attributeOldValue: true });
  unsettled.add(target);
}

function afterSettle(settled: Element): void {
  // Earlier changes went to the observer's callback, so these are the ones that settling just made.
  for (const { target, attributeName, oldValue } of settleObserver?.takeRecords() ?? []) {
    const [before, now] = [oldValue, (target as Element).getAttribute(attributeName!)].map((value) =>
      attributeName === "class" ? (value ?? "").replace(/\s*htmx-\w+/g, "").trim() : value,
    );
    if (before !== now) markMorphed(target);
  }
  // A target that has left the page is never heard of again.
  for (const target of unsettled) if (target === settled || !target.isConnected) unsettled.delete(target);
  if (!unsettled.size) settleObserver?.disconnect();
}

/** What each event of htmx means. */
export const htmxEvents: Record<string, (target: Element, detail: Detail) => void> = {
  // htmx 4
  "htmx:config:request": noteRequest,
  "htmx:before:swap"(_, { tasks }) {
    for (const task of tasks) if (task.target instanceof Element && isMorph(task)) beforeMorph(task.target);
  },
  "htmx:before:settle": (target, { task }) => afterSwap(target, isMorph(task)),
  "htmx:after:settle": afterSettle,

  // htmx 2
  "htmx:beforeRequest": noteRequest,
  "htmx:beforeSwap"(target, { xhr, requestConfig, swapOverride }) {
    const source = requestConfig?.elt.closest<HTMLElement>("[hx-swap],[data-hx-swap]");
    const style =
      swapOverride ??
      source?.getAttribute("hx-swap") ??
      source?.dataset.hxSwap ??
      (globalThis as { htmx?: { config: { defaultSwapStyle: string } } }).htmx?.config.defaultSwapStyle;
    if (!xhr || !style?.includes("morph")) return;
    morphRequests.add(xhr);
    beforeMorph(target);
  },
  "htmx:oobBeforeSwap": beforeMorph,
  "htmx:oobAfterSwap"(_, { target, fragment }) {
    // A fragment, unlike an element, is meant to replace the target. Only a morph leaves that in the page.
    if (fragment instanceof DocumentFragment && target.isConnected) afterMorph(target);
  },
  "htmx:afterSwap": (target, { xhr }) => afterSwap(target, morphRequests.has(xhr)),
  "htmx:afterSettle": afterSettle,
};
