import type { AttachmentContext } from "./context.ts";

type Listener = (event: Event) => unknown;

/** The one listener that the browser knows of, and how many widgets use each function behind it. */
interface Relay extends EventListenerObject {
  users: Map<Listener, number>;
}

const relays = new WeakMap<EventTarget, Record<string, Relay>>();

/** Calls one of several listeners as the browser would: its error is reported, and the others still run. */
export function callApart(listener: Listener, event: Event): void {
  try {
    listener(event);
  } catch (error) {
    reportError(error);
  }
}

function createRelay(): Relay {
  const users = new Map<Listener, number>();
  return {
    users,
    handleEvent(event) {
      for (const listener of [...users.keys()]) if (users.has(listener)) callApart(listener, event);
    },
  };
}

/**
 * `ctx.on` for the window, the document or a shadow root, where any number of widgets add one listener between them.
 * A function that several widgets pass is called once for each event. So for a frequent event, such as a key or a
 * click, pass one function of the module, and let it find the widgets that the event is about.
 *
 * @example onShared(ctx, window, "pageshow", catchUp);
 */
export function onShared<Type extends keyof WindowEventMap>(
  ctx: Pick<AttachmentContext, "onCleanup">,
  target: EventTarget,
  type: Type,
  listener: (event: WindowEventMap[Type]) => unknown,
  capture?: boolean,
): void;
export function onShared(
  ctx: Pick<AttachmentContext, "onCleanup">,
  target: EventTarget,
  type: string,
  listener: Listener,
  capture = false,
): void {
  const ofTarget = relays.get(target) ?? {};
  relays.set(target, ofTarget);
  ofTarget[type + capture] ??= createRelay();
  const relay = ofTarget[type + capture]!;
  const { users } = relay;
  if (!users.size) target.addEventListener(type, relay, capture);
  users.set(listener, (users.get(listener) ?? 0) + 1);
  ctx.onCleanup(() => {
    const others = users.get(listener)! - 1;
    if (others) users.set(listener, others);
    else users.delete(listener);
    if (!users.size) target.removeEventListener(type, relay, capture);
  });
}
