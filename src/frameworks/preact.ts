import { type ComponentType, h, hydrate, options, render } from "preact";
import { type FrameworkIsland, mountWith } from "./mount.ts";

export type { FrameworkIsland };

/** A node of Preact's own tree, under the names that it keeps stable: children, flags and DOM node. */
interface Rendered {
  __k?: (Rendered | null)[] | null;
  __u: number;
  __e?: Node | null;
  /** Before 10.19, this stands for the flags: whether it was suspended while it hydrated. */
  __h?: boolean | null;
}

const SUSPENDED = 1 << 7;

/** An effect that sets state after every render would otherwise keep the page from ever painting. */
const MOST_STEPS = 20;

function suspended(node?: Rendered | null): Node[] {
  if (node?.__e && (node.__u & SUSPENDED || node.__h)) return [node.__e];
  return node?.__k?.flatMap(suspended) ?? [];
}

/** Runs `action`, and at once the renders and effects that Preact would put off. */
function flush(action: () => void, fail: (error: unknown) => void) {
  const { debounceRendering, requestAnimationFrame } = options;
  const steps = [action];
  options.debounceRendering = options.requestAnimationFrame = (step) => steps.push(step);
  for (let count = 0; steps.length && count < MOST_STEPS; count++) {
    try {
      steps.shift()!();
    } catch (error) {
      fail(error);
    }
  }
  Object.assign(options, { debounceRendering, requestAnimationFrame });
  for (const step of steps) setTimeout(step);
}

/**
 * Makes a Preact component the default export of an `autoinit` module. It hydrates the server's markup if the
 * island has a `hydrate` attribute, and otherwise replaces it.
 *
 * @example
 * export default island(Counter);
 */
export const island = <Props extends object>(Component: ComponentType<Props>): FrameworkIsland =>
  mountWith({
    plainIds: /\bP0-(?=\d)/,
    prefixedIds: (prefix) => `${prefix}-`,
    mount(element, first, { hydrate: hydrates, idPrefix, fail }) {
      const container = element as HTMLElement & { __k?: Rendered };
      const ids = idPrefix && [idPrefix, 0];
      // `useId` counts from the nearest `__m`: of a component in Preact 11, of its node in Preact 10.
      function Root(this: { __m?: unknown; __v: { __m?: unknown } }, { props }: { props: object }) {
        this.__m = this.__v.__m = ids;
        return h(Component, props as Props);
      }
      const view = (props: object) => h(Root, { props });
      if (!hydrates) element.replaceChildren();
      flush(() => (hydrates ? hydrate : render)(view(first), element), fail);
      return {
        update: (props) => render(view(props), element),
        unmount() {
          try {
            render(null, element);
          } finally {
            // After an error, the next render would take up the half-made tree.
            delete container.__k;
          }
        },
        flush: (action) => flush(action, fail),
        pending: () => (hydrates ? suspended(container.__k) : []),
      };
    },
  });
