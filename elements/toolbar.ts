import { attachRovingFocus } from "skerry/attachments";
import { define } from "skerry/core";
import "skerry/live";
import { content, expected, optionalPart } from "./wiring/parts.ts";

const controls =
  "button,a[href],select,input,summary,[role=button],[role=radio],[role=checkbox],[role=switch]";

/** Fields that need every arrow key would be a dead end, so each keeps a tab stop of its own. */
const keepsArrows =
  "[type=hidden],[type=number],[type=range],[type*=date],[type=time],[type=month],[type=week],[list],[role=combobox]";

/** What a control in the bar opens. The list of a menu is one before it has its role. */
const opened = "dialog,[popover],[role=menu],[role=listbox],sk-menu > * ~ *,sk-select";

const items = `:is(${controls}):not(${keepsArrows},:scope :is(${opened}) *)`;

/** A group of controls with one tab stop and arrow keys. Its children are the controls. */
const Toolbar = define("sk-toolbar")
  .withProps((p) => ({
    /** Which pair of arrow keys moves between the controls. */
    orientation: p.oneOf(["horizontal", "vertical"], null),
  }))
  .withRefs((r) => ({
    toolbar: optionalPart(r, ["toolbar"], (children) => children.find(({ role }) => role === "toolbar")),
  }))
  .setup((ctx) => {
    const { toolbar = ctx.host } = ctx.refs;
    // An empty one may get its controls later.
    if (toolbar.querySelector(content) && !toolbar.querySelector(controls)) {
      throw expected(ctx.host, "a button or another control");
    }
    let stated = false;
    ctx.effect(ctx.props.$orientation, (orientation) => {
      toolbar.role ??= "toolbar";
      // With no `orientation`, an `aria-orientation` from the server stands.
      if (orientation || stated) toolbar.ariaOrientation = orientation;
      stated = !!orientation;
    });
    attachRovingFocus(ctx, toolbar, items);
  });

declare global {
  interface HTMLElementTagNameMap {
    "sk-toolbar": InstanceType<typeof Toolbar>;
  }
}
