/** How a provider answers. It may answer again, until `unsubscribe` is called. */
export type Answer<Value = unknown> = (value: Value, unsubscribe?: () => void) => void;

/** An event of the context protocol. A `context-provider` event has no `callback` and no `subscribe`. */
export interface ContextEvent extends Event {
  context: unknown;
  contextTarget?: Element;
  callback: Answer;
  subscribe?: boolean;
}

/** The standing requests of each element, Skerry's or not. They go when the element does. */
export const requests = new WeakMap<EventTarget, Map<Answer, unknown>>();

export function dispatch(type: string, contextTarget: Element, context: unknown, callback?: Answer): void {
  const event = new Event(type, { bubbles: true, composed: true });
  contextTarget.dispatchEvent(Object.assign(event, { context, contextTarget, callback, subscribe: true }));
}

/** The element that an event is about. Older implementations do not name it. */
export const senderOf = (event: ContextEvent) => event.contextTarget ?? (event.composedPath()[0] as Element);

function remember(event: Event): void {
  const { callback, context, subscribe } = event as ContextEvent;
  const consumer = senderOf(event as ContextEvent);
  if (subscribe) requests.set(consumer, (requests.get(consumer) ?? new Map()).set(callback, context));
}

/** Lets the consumers inside a new provider ask again: it may be the first, or nearer than theirs. */
function askAgain(event: Event): void {
  const visit = (root: ParentNode) => {
    // Not by `children`, which a form's field of that name hides.
    for (const element of [root as Element, ...root.querySelectorAll("*")]) {
      requests.get(element)?.forEach((context, callback) => {
        if (context === (event as ContextEvent).context)
          dispatch("context-request", element, context, callback);
      });
      if (element.shadowRoot) visit(element.shadowRoot);
    }
  };
  // For a provider in a shadow root the target is the outermost host, which holds slotted consumers too.
  visit(event.target as Element);
}

/** Starts following requests and providers. It captures, because a provider stops what it answers. */
export function watchRequests(): void {
  globalThis.addEventListener?.("context-request", remember, true);
  globalThis.addEventListener?.("context-provider", askAgain, true);
}
