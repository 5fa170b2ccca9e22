export type { BindOptions } from "./bind.ts";
export type { Context } from "./bind-types.ts";
export type { Builder } from "./define.ts";
export type { ContextSource, Mixin } from "./element.ts";
export type { Emitter, EventMapOf, SkerryElement } from "./element-types.ts";
export type { Prop, PropBuilders } from "./prop-kinds.ts";
export type { Ref, RefBuilders } from "./refs.ts";
export { debounce, throttle } from "./timing.ts";
export { define } from "./with-bind.ts";
