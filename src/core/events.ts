import { asOwn, onCleanup, type Scope } from "./scope.ts";

/** `ctx.on`. */
export function on(
  scope: Scope,
  target: EventTarget | Iterable<EventTarget> | null | undefined,
  type: string,
  listener: (event: Event) => void,
  options?: AddEventListenerOptions | boolean,
): void {
  if (!target) return;
  // A form or a select is iterable too, so ask for the method.
  if ("addEventListener" in target) {
    // The browser keeps a function once per target: two components that share one each need a copy.
    const copy = (event: Event): void => asOwn(scope, () => listener.call(target, event));
    target.addEventListener(type, copy, options);
    onCleanup(scope, () => target.removeEventListener(type, copy, options));
  } else {
    for (const each of target) on(scope, each, type, listener, options);
  }
}

/** `ctx.delegate`. */
export function delegate(
  scope: Scope,
  selector: string,
  type: string,
  listener: (event: Event, match: Element) => void,
): void {
  // An event that does not bubble passes the host only on its way down.
  for (const capture of [true, false]) {
    const handle = (event: Event): void => {
      // The path still holds a target that an earlier listener removed.
      const path = event.composedPath() as Element[];
      const match = path
        .slice(path.indexOf(event.target as Element), path.indexOf(scope.host))
        .find((node) => node.matches?.(selector));
      // Each element that the pointer enters or leaves gets an event of its own.
      const forChild = match !== event.target && /^(mouse|pointer)(enter|leave)/.test(type);
      if (match && event.bubbles !== capture && !forChild) listener(event, match);
    };
    on(scope, scope.host, type, handle, capture);
  }
}

/** `ctx.emit`. */
export const emit = (scope: Scope, name: string, detail?: unknown, init?: EventInit): boolean =>
  scope.host.dispatchEvent(
    new CustomEvent(name, { bubbles: true, composed: true, cancelable: true, ...init, detail }),
  );
