import { define as defineFull, type Context as Full } from "skerry";
import { attachDisclosure } from "skerry/attachments";
import { createContext } from "skerry/context";
import { type Builder, type Context, debounce, define } from "skerry/core";

const theme = createContext<string>("theme");
const needsCore = (ctx: Context) => ctx.on(window, "blur", () => {});
const needsBind = (ctx: Full) => ctx.bind;

const Search = define("x-search")
  .withProps((p) => ({ query: p.string("") }))
  .withRefs((r) => ({ field: r.one("input"), button: r.one("button"), panel: r.one() }))
  .withEvents<{ search: string }>()
  .withContexts({ theme })
  .withMixin((Base) => class extends Base {})
  .setup((ctx) => {
    ctx.on(
      ctx.refs.field,
      "input",
      debounce(ctx, () => ctx.emit("search", ctx.props.$query.get()), 200),
    );
    attachDisclosure(ctx, ctx.refs.button, ctx.refs.panel);
    theme.provide(ctx, ctx.contexts.theme);
    needsCore(ctx);
    // @ts-expect-error: no step brings `bind` back.
    ctx.bind(ctx.props.$query, ctx.refs.field);
    // @ts-expect-error: the helper may call `bind`.
    needsBind(ctx);
  });
new Search().query satisfies string;

// @ts-expect-error: nor does the short form have it.
define("x-short", (ctx) => void ctx.bind);

define("x-steps") satisfies Builder;

defineFull("x-full", (ctx) => {
  needsCore(ctx);
  needsBind(ctx);
});
