import { attachMenu } from "skerry/attachments";
import { define } from "skerry/core";
import "skerry/live";
import { keepState } from "./wiring/keep-state.ts";
import { buttons, control, part, secondChild } from "./wiring/parts.ts";
import { reflect } from "./wiring/reflect.ts";

/** A list of actions behind a button. Its children are the button and the list. */
const Menu = define("sk-menu")
  .withProps((p) => ({
    /** Whether it is open. Without it, the markup decides. */
    open: p.boolean(),
  }))
  .withRefs((r) => ({
    button: part(r, ["button", "trigger"], "a button as its first child", control(buttons)),
    menu: part(r, ["menu", "list"], "a list after the button", secondChild),
  }))
  .withEvents<{ "sk-change": { open: boolean }; "sk-choose": { item: HTMLElement } }>()
  .withMixin(keepState("open", { transient: true }))
  .setup((ctx) => {
    const attach = ($open?: typeof ctx.props.$open) =>
      attachMenu(ctx, ctx.refs.button, ctx.refs.menu, {
        $open,
        onSelect: (item) => ctx.emit("sk-choose", { item }),
      }).$open;
    reflect(ctx, "open", ctx.props.$open, attach, (open) => ctx.emit("sk-change", { open }));
  });

declare global {
  interface HTMLElementTagNameMap {
    "sk-menu": InstanceType<typeof Menu>;
  }
}
