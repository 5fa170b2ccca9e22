import { type ComponentType, createElement, version } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot, type Root } from "react-dom/client";
import { type FrameworkIsland, mountWith } from "./mount.ts";
import { catching, renderAsTransition, reportRecovered } from "./react-18.ts";

export type { FrameworkIsland };

/** The little that is read of React's own tree. React has no public way to ask what it has hydrated. */
interface Fiber {
  child: Fiber | null;
  sibling: Fiber | null;
  memoizedState?: { dehydrated?: unknown; isDehydrated?: boolean; element?: unknown } | null;
}

/** The comments that open the `Suspense` boundaries that are not hydrated. Even a complete one comes later. */
function dehydrated(parent: Fiber, found: Node[] = []): Node[] {
  for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
    const start = fiber.memoizedState?.dehydrated;
    if (start instanceof Comment) found.push(start);
    else dehydrated(fiber, found);
  }
  return found;
}

/**
 * Makes a React component the default export of an `autoinit` module. It hydrates the server's markup if the
 * island has a `hydrate` attribute, and otherwise replaces it.
 *
 * @example
 * export default island(Counter);
 */
export const island = <Props extends object>(Component: ComponentType<Props>): FrameworkIsland =>
  mountWith({
    // React 18 puts colons around an id, 19.1 guillemets, and later ones underscores.
    plainIds: /([:«_])(?=R_?[\da-vH]*[:»_])/,
    prefixedIds: (prefix) => `$1${prefix}`,
    mount(element, first, { hydrate, idPrefix, fail }) {
      const is18 = version.startsWith("18.");
      const options = {
        identifierPrefix: idPrefix,
        onUncaughtError: fail,
        onRecoverableError: is18 ? reportRecovered : undefined,
      };
      let root!: Root;
      function view(props: object) {
        const app = createElement(Component, props as Props);
        if (!is18) return app;
        return catching(app, (error) => {
          // With the root left empty, as React 19 leaves it, new props start the component afresh.
          root.render(null);
          fail(error);
        });
      }
      // A render that is forced like this also runs its effects before it returns.
      (is18 ? renderAsTransition : flushSync)(() => {
        // React itself removes a placeholder, once it has something to show.
        root = hydrate ? hydrateRoot(element, view(first), options) : createRoot(element, options);
        if (!hydrate) root.render(view(first));
        return root;
      });
      return {
        update: (props) => root.render(view(props)),
        unmount: () => root.unmount(),
        flush(action) {
          action();
          flushSync(() => {});
        },
        pending() {
          const top = (root as Root & { _internalRoot?: { current: Fiber } })._internalRoot?.current;
          if (!top) return [];
          // A component that suspends with no boundary above it keeps the whole first render back.
          if (top.memoizedState?.isDehydrated || !top.memoizedState?.element) return [element];
          return hydrate ? dehydrated(top) : [];
        },
      };
    },
  });
