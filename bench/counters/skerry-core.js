import { define } from "skerry/core";

export const start = () =>
  define("x-counter")
    .withProps((p) => ({ count: p.number(0) }))
    .withRefs((r) => ({ display: r.one("span"), button: r.one("button") }))
    .setup((ctx) => {
      const { $count } = ctx.props;
      ctx.on(ctx.refs.button, "click", () => $count.set($count.get() + 1));
      ctx.effect($count, (count) => {
        ctx.refs.display.textContent = String(count);
      });
    });
