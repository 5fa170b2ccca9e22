import { define } from "skerry";
import { attachDialog, attachMenu, attachTabs } from "skerry/attachments";

define("x-widgets")
  .withRefs((r) => ({
    tabs: r.one(),
    actions: r.one("button"),
    menu: r.one(),
    delivery: r.one("button"),
    dialog: r.one("dialog"),
  }))
  .setup((ctx) => {
    const { tabs, actions, menu, delivery, dialog } = ctx.refs;
    attachTabs(ctx, tabs);
    attachMenu(ctx, actions, menu);
    attachDialog(ctx, dialog, { trigger: delivery });
  });
