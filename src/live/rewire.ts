import { type Component, type Instance, instanceOf } from "./components.ts";
import { breaksLoop } from "./loops.ts";

/** The elements that each run of a component added, moved or removed by itself, and whether it left them inside. */
export const ownElements = new WeakMap<Instance, WeakMap<Node, boolean>>();

function refsChanged(host: Component, instance: Instance): boolean {
  const { refs } = instance;
  const own = ownElements.get(instance);
  // An element is the component's own business only while it is where the component left it.
  const foreign = (ref: unknown): Element[] =>
    ([ref].flat() as Element[]).filter((element) => element && own?.get(element) !== host.contains(element));
  try {
    const fresh = host.readMarkup();
    return (
      !refs ||
      Object.keys(refs).some((name) => {
        const before = foreign(refs[name]);
        const now = foreign(fresh[name]);
        return before.length !== now.length || before.some((element, index) => element !== now[index]);
      })
    );
  } catch {
    // A ref is missing. If someone else took it, starting again reports that.
    return foreign(Object.values(refs ?? {}).flat()).some((element) => !host.contains(element));
  }
}

/** Starts a component again if its refs changed. Otherwise, after a morph, runs its effects again. */
export function rewire(node: Node, morphed: boolean): void {
  const host = node as Component;
  const instance = instanceOf(host);
  // One that is still waiting will find its refs when it starts.
  if (!instance || (instance.cleanups && !instance.refs)) return;
  const restart = refsChanged(host, instance);
  if (!(restart || morphed) || breaksLoop(host)) return;
  if (restart) {
    // Both, as a mixin expects them in pairs.
    host.disconnectedCallback();
    host.connectedCallback();
  } else for (const cleanup of [...(instance.cleanups ?? [])]) cleanup.rerun?.();
}
