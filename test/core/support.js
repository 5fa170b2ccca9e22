import { define } from "skerry";
import { mount, uniqueTag } from "../support/dom.js";

/**
 * Defines a component under a new tag. `render(markup)` mounts markup in which `x-it` stands for that tag,
 * and `runs` holds the `ctx` of each setup so far.
 */
export function component({ props = () => ({}), refs = () => ({}), setup } = {}) {
  const tag = uniqueTag();
  const runs = [];
  const type = define(tag)
    .withProps(props)
    .withRefs(refs)
    .setup((ctx) => {
      runs.push(ctx);
      return setup?.(ctx);
    });
  return { tag, type, runs, render: (markup) => mount(markup.replace(/\bx-it\b/g, tag)) };
}

/** Mounts one component and gives its element and `ctx`, which is undefined if it did not start. */
export function start(markup, definition) {
  const { tag, runs, render } = component(definition);
  const host = render(markup);
  return { tag, host, ctx: runs.find((run) => run.host === host), runs };
}

/** The values that a store announces from now on. */
export function record(store) {
  const values = [];
  store.listen((value) => values.push(value));
  return values;
}
