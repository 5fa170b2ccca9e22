import { attachDisclosure } from "skerry/attachments";
import { define } from "skerry/core";
import "skerry/live";
import { keepState } from "./wiring/keep-state.ts";
import { buttons, control, part, secondChild } from "./wiring/parts.ts";
import { reflect } from "./wiring/reflect.ts";

/** A panel that shows and hides. Its children are a button and the panel. */
const Disclosure = define("sk-disclosure")
  .withProps((p) => ({
    /** Whether it is open. Without it, the markup decides. */
    open: p.boolean(),
  }))
  .withRefs((r) => ({
    button: part(r, ["button", "trigger"], "a button as its first child", control(buttons)),
    panel: part(r, ["panel"], "a panel after the button", secondChild),
  }))
  .withEvents<{ "sk-change": { open: boolean } }>()
  .withMixin(keepState("open"))
  .setup((ctx) => {
    const attach = ($open?: typeof ctx.props.$open) =>
      attachDisclosure(ctx, ctx.refs.button, ctx.refs.panel, { $open }).$open;
    reflect(ctx, "open", ctx.props.$open, attach, (open) => ctx.emit("sk-change", { open }));
  });

declare global {
  interface HTMLElementTagNameMap {
    "sk-disclosure": InstanceType<typeof Disclosure>;
  }
}
