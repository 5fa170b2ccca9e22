import { attachTooltip } from "skerry/attachments";
import { define } from "skerry/core";
import "skerry/live";
import { buttons, control, part, secondChild } from "./wiring/parts.ts";

const controls = `${buttons},input,select,textarea,[tabindex]`;

/** A hint on hover and focus. Its children are a trigger and the hint's text. */
const Tooltip = define("sk-tooltip")
  .withProps((p) => ({
    /** Milliseconds that the pointer rests on the trigger before the hint shows. */
    delay: p.number(500),
  }))
  .withRefs((r) => ({
    trigger: part(r, ["trigger", "button"], "a trigger as its first child", control(controls)),
    tooltip: part(r, ["tooltip", "text"], "an element with the text after the trigger", secondChild),
  }))
  .setup((ctx) => {
    attachTooltip(ctx, ctx.refs.trigger, ctx.refs.tooltip, {
      get delay() {
        return ctx.host.delay;
      },
    });
  });

declare global {
  interface HTMLElementTagNameMap {
    "sk-tooltip": InstanceType<typeof Tooltip>;
  }
}
