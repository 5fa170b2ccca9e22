// How a pattern hears of what htmx and Turbo do. All widgets share one listener for each moment, and only those
// that an event is about are called, so an idle one costs nothing.
import { caching, hear, morphing, respell, sending, settled } from "../../src/base/hosts.ts";
import type { AttachmentContext } from "./context.ts";
import { callApart } from "./shared-listener.ts";

type Listener = (event: Event) => void;

/** Calls `listener` when the moment comes for one of `parts`, until `ctx` is cleaned up. */
type OnMoment = (ctx: AttachmentContext, parts: Node[], listener: Listener) => void;

/** `concerned` gives the nodes that an event is about. Without it, the event is about them all. */
function createMoment(names: string[], concerned?: (event: Event) => Node[]): OnMoment {
  const listeners = new Map<Node, Set<Listener>>();
  const ranks = new WeakMap<Listener, number>();
  let added = 0;
  let hearing: AbortController;

  function tell(event: Event) {
    const nodes = concerned?.(event) ?? [...listeners.keys()];
    const due = new Set(nodes.flatMap((node) => [...(listeners.get(node) ?? [])]));
    // In the order in which they were added, as the browser would: one may build on the work of another.
    for (const listener of [...due].sort((a, b) => ranks.get(a)! - ranks.get(b)!)) callApart(listener, event);
  }

  return (ctx, parts, listener) => {
    ranks.set(listener, added++);
    if (listeners.size) respell();
    else {
      hearing = new AbortController();
      hear(names, tell, hearing.signal);
    }
    for (const part of parts) listeners.set(part, (listeners.get(part) ?? new Set<Listener>()).add(listener));
    ctx.onCleanup(() => {
      for (const part of parts) {
        listeners.get(part)?.delete(listener);
        if (!listeners.get(part)?.size) listeners.delete(part);
      }
      if (!listeners.size) hearing.abort();
    });
  };
}

const target = (event: Event) => event.composedPath().slice(0, 1) as Node[];

/** What is read here of the `detail` that htmx 4 sends. */
interface Settled {
  newContent?: Node[];
  settleTasks?: unknown[];
}

/** All that is in or around the content that has settled. */
function aroundSettled(event: Event): Node[] {
  // Version 2 tells each new element, and version 4 only the first.
  const { newContent = target(event), settleTasks }: Settled = (event as CustomEvent).detail ?? {};
  if (settleTasks?.length === 0) return [];
  const andAround = (node: Node | null): Node[] => (node ? [...andAround(node.parentNode), node] : []);
  return newContent.flatMap((node) => [
    ...andAround(node),
    ...((node as Element).querySelectorAll?.("*") ?? []),
  ]);
}

/**
 * htmx has settled a swap in or around one of `parts`. A moment after a swap, it resets the attributes of each
 * new element whose id was in the page before, and so undoes the wiring.
 */
export const onSettled = /* @__PURE__ */ createMoment(settled, aroundSettled);

/** The page that holds `parts` is about to be cached. */
export const onCaching = /* @__PURE__ */ createMoment(caching);

/** One of `parts` is about to send a request. */
export const onSending = /* @__PURE__ */ createMoment(sending, target);

/** A morph is about to change or remove one of `parts`. Only Turbo asks first. */
export const onMorphing = /* @__PURE__ */ createMoment(morphing, target);
