import { define } from "skerry";
import "./wake-time.js";

// The click that fetches this module is counted too.
define("knock-counter")
  .withProps((p) => ({ knocks: p.number(0) }))
  .withRefs((r) => ({ button: r.one("button"), knocks: r.one("span") }))
  .setup((ctx) => {
    const { $knocks } = ctx.props;
    ctx.on(ctx.refs.button, "click", () => $knocks.set($knocks.get() + 1));
    ctx.effect($knocks, (knocks) => {
      ctx.refs.knocks.textContent = knocks;
    });
  });
