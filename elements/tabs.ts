import { attachTabs } from "skerry/attachments";
import { define } from "skerry/core";
import "skerry/live";
import { keepState } from "./wiring/keep-state.ts";
import { part } from "./wiring/parts.ts";
import { reflect } from "./wiring/reflect.ts";

/** Shows one panel at a time. Its children are the tab list, then the panels. */
const Tabs = define("sk-tabs")
  .withProps((p) => ({
    /** The index of the selected tab. Without it, the markup decides. */
    selected: p.number(0),
    /** Whether a tab is selected on focus, or only by Enter, Space or a click. */
    activation: p.oneOf(["automatic", "manual"]),
  }))
  .withRefs((r) => ({
    list: part(
      r,
      ["list"],
      "a tab list with buttons or links as its first child",
      (children) =>
        children.find(({ role }) => role === "tablist") ??
        (children[0]?.querySelector("button,a[href],li,[role=tab]") && children[0]),
    ),
  }))
  .withEvents<{ "sk-change": { selected: number } }>()
  .withMixin(keepState("selected"))
  .setup((ctx) => {
    const attach = ($selected?: typeof ctx.props.$selected) =>
      attachTabs(ctx, ctx.refs.list, {
        $selected,
        onChange: (selected) => {
          ctx.props.$selected.set(selected);
          ctx.emit("sk-change", { selected });
        },
        get activation() {
          return ctx.host.activation;
        },
      }).$selected;
    reflect(ctx, "selected", ctx.props.$selected, attach);
  });

declare global {
  interface HTMLElementTagNameMap {
    "sk-tabs": InstanceType<typeof Tabs>;
  }
}
