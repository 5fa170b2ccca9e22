// The entry `skerry/core`.
import { createDefine, type Define, type Builder as Steps } from "./define.ts";
import { Instance } from "./instance.ts";

export type { BindOptions } from "./bind.ts";
export type { Context } from "./context-types.ts";
export type { ContextSource, Mixin } from "./element.ts";
export type { Emitter, EventMapOf, SkerryElement } from "./element-types.ts";
export type { Prop, PropBuilders } from "./prop-kinds.ts";
export type { Ref, RefBuilders } from "./refs.ts";
export { debounce, throttle } from "./timing.ts";

/** The steps of `define()`. Each is optional, they go in any order, and `setup` ends them. */
export type Builder<
  Props = unknown,
  Refs = unknown,
  Details = unknown,
  Contexts = unknown,
  Added = unknown,
> = Steps<Props, Refs, Details, Contexts, Added, false>;

/**
 * Defines a custom element, as the `define` of `skerry` does. Its `ctx` has no `bind`, and the page is spared that code.
 *
 * @example define("x-print", (ctx) => ctx.on(ctx.host, "click", () => print()));
 */
export const define: Define<false> = /* @__PURE__ */ createDefine(Instance);
