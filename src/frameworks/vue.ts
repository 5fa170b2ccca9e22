import { type App, type Component, createApp, createSSRApp, h, isVNode, nextTick, shallowRef } from "vue";
import { attempt } from "../base/scope.ts";
import { type FrameworkIsland, mountWith } from "./mount.ts";

export type { FrameworkIsland };

/** How development and production builds name the errors that leave a component blank. */
const CANNOT_RENDER = /^(setup|render) function$|(^|-)[01]$/;

/** Where the async components, and the contents of `<Suspense>`, that are not mounted yet begin. */
function unmounted(node: unknown, dormant?: boolean): Node[] {
  if (!isVNode(node)) return [];
  const { component, suspense, children } = node;
  if (suspense) {
    const start = suspense.pendingBranch?.el as Node | undefined;
    return start ? [start] : unmounted(suspense.activeBranch, dormant);
  }
  if (!component)
    return Array.isArray(children) ? children.flatMap((child) => unmounted(child, dormant)) : [];
  const { __asyncLoader, __asyncResolved } = node.type as Record<string, unknown>;
  if (!__asyncLoader || component.subTree?.component) return unmounted(component.subTree, dormant);
  return node.el && (dormant || !__asyncResolved) ? [node.el as Node] : [];
}

/**
 * Makes a Vue component the default export of an `autoinit` module. It hydrates the server's markup if the
 * island has a `hydrate` attribute, and otherwise replaces it. `prepare` gets each app before it mounts.
 *
 * @example
 * export default island(Counter, (app) => app.use(pinia));
 */
export const island = (component: Component, prepare?: (app: App) => unknown): FrameworkIsland =>
  mountWith({
    // The first releases of 3.5 put a colon where later ones have a hyphen.
    plainIds: /\bv(?=[-:]\d)/,
    prefixedIds: (prefix) => prefix,
    mount(element, first, { hydrate, idPrefix, fail, isStarting }) {
      const props = shallowRef(first);
      const app = (hydrate ? createSSRApp : createApp)({ render: () => h(component, props.value) });
      app.config.idPrefix = idPrefix;
      prepare?.(app);
      const { errorHandler } = app.config;
      let isMounting = true;
      // An error that is thrown through Vue's scheduler stops the hooks of every app on the page.
      app.config.errorHandler = (error, instance, source) => {
        if (errorHandler) attempt(() => errorHandler(error, instance, source));
        const isBlank =
          CANNOT_RENDER.test(source) || (!isMounting && !element.firstElementChild && !element.textContent);
        if (isStarting() && (isBlank || (isMounting && !errorHandler))) fail(error);
        else if (!errorHandler) reportError(error);
      };
      const root = app.mount(element).$;
      isMounting = false;
      return {
        update(next) {
          props.value = next;
        },
        unmount: () => app.unmount(),
        flush(action) {
          action();
          return nextTick();
        },
        pending: (dormant) => unmounted(root.subTree, dormant),
      };
    },
  });
