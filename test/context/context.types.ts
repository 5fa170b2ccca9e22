import type { WritableAtom } from "nanostores";
import { define } from "skerry";
import { createContext, type SharedContext } from "skerry/context";

const theme: SharedContext<"light" | "dark"> = createContext("theme");
const count = createContext<WritableAtom<number>>("count");

define("x-page")
  .withProps((p) => ({ count: p.number() }))
  .setup((ctx) => {
    theme.provide(ctx, "dark");
    count.provide(ctx, ctx.props.$count);
    theme.consume(ctx, (value) => value satisfies "light" | "dark");
    // @ts-expect-error not one of the context's values
    theme.provide(ctx, "sepia");
  });

define("x-card")
  .withContexts({ theme, count })
  .setup((ctx) => {
    ctx.contexts.count.get() satisfies number;
    // @ts-expect-error the value is a string
    ctx.contexts.theme satisfies number;
    // @ts-expect-error no such context was declared
    ctx.contexts.cart;
  });

// @ts-expect-error a key is not a context
define("x-wrong").withContexts({ theme: "theme" });

define("x-numbered")
  .withProps((p) => ({ id: p.number(), title: p.string(null) }))
  .setup((ctx) => createContext<number>("id").provide(ctx, ctx.host.id));
