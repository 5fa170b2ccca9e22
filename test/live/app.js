// The components on the pages of this folder's specs.
import "skerry/live";
import "skerry/island";
import { html } from "lit-html";
import { atom } from "nanostores";
import { define } from "skerry";
import { attachDialog, attachTabs } from "skerry/attachments";
import { createContext } from "skerry/context";
import { attachView } from "skerry/lit";
import { refresh } from "skerry/live";
import { renderList } from "skerry/render";

const $names = atom(["Ada", "Grace"]);
const names = createContext("names");

define("x-counter")
  .withProps((p) => ({ count: p.number(0) }))
  .withRefs((r) => ({ display: r.one("output"), add: r.many("button") }))
  .setup((ctx) => {
    const { $count } = ctx.props;
    ctx.on(ctx.refs.add, "click", () => $count.set($count.get() + 1));
    ctx.effect($count, (count) => {
      window.counterEffects = (window.counterEffects ?? 0) + 1;
      ctx.refs.display.value = `${count} in all`;
      ctx.refs.display.classList.toggle("odd", count % 2 === 1);
    });
  });

define("x-tabs", (ctx) => void attachTabs(ctx, ctx.getElement("div")));

define("x-dialog")
  .withRefs((r) => ({ open: r.one("button"), dialog: r.one("dialog") }))
  .setup((ctx) => void attachDialog(ctx, ctx.refs.dialog, { trigger: ctx.refs.open }));

define("x-modal")
  .withProps((p) => ({ open: p.boolean() }))
  .setup((ctx) => void attachDialog(ctx, ctx.getElement("dialog"), { $open: ctx.props.$open }));

define("x-names", (ctx) => names.provide(ctx, $names));

define("x-list")
  .withContexts({ names })
  .withRefs((r) => ({ list: r.one("ul"), row: r.one("template") }))
  .setup(({ contexts, refs, effect }) =>
    effect(contexts.names, (data) =>
      renderList(refs.list, refs.row, {
        data,
        key: String,
        update: (row, name) => row.replaceChildren(name),
      }),
    ),
  );

define("x-view")
  .withContexts({ names })
  .setup((ctx) => attachView(ctx, ctx.host, ctx.contexts.names, (all) => html`<b>${all.join(" and ")}</b>`));

Object.assign(window, { $names, define, refresh });
