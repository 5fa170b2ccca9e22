import { bind } from "./bind.ts";
import { createDefine, type Define } from "./define.ts";
import { Instance } from "./instance.ts";

/** The `ctx` of `skerry`. A class of its own leaves that of `skerry/core` as it is, on a page that has both. */
export class InstanceWithBind extends Instance {
  get bind(): unknown {
    return bind.bind(null, this);
  }
}

/**
 * Defines a custom element that gives server-rendered markup its behaviour.
 *
 * @example
 * define("x-counter")
 *   .withProps((p) => ({ count: p.number(0) }))
 *   .withRefs((r) => ({ button: r.one("button") }))
 *   .setup(({ props: { $count }, refs, on }) => {
 *     on(refs.button, "click", () => $count.set($count.get() + 1));
 *   });
 */
export const define: Define<true> = /* @__PURE__ */ createDefine(InstanceWithBind);
