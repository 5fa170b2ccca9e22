import { attachAccordion } from "skerry/attachments";
import { define } from "skerry/core";
import "skerry/live";
import { content, expected, naming } from "./wiring/parts.ts";

const headings = "h1,h2,h3,h4,h5,h6,[role=heading]";

/** A stack of panels that show and hide. Its children are headings with buttons, each before its panel. */
const Accordion = define("sk-accordion")
  .withProps((p) => ({
    /** Whether several sections may be open at once. */
    multiple: p.boolean(),
  }))
  .withEvents<{ "sk-change": { open: number[] } }>()
  .setup((ctx) => {
    // An empty one may get its sections later.
    if (ctx.host.querySelector(content) && !ctx.host.querySelector(headings)) {
      throw expected(ctx.host, "a heading with a button before each panel");
    }
    const { $open } = naming(ctx.host, () =>
      attachAccordion(ctx, ctx.host, {
        onChange: (open) => ctx.emit("sk-change", { open }),
        get multiple() {
          return ctx.host.multiple;
        },
      }),
    );
    // Has the sections drawn again, which closes all but one once `multiple` is gone.
    ctx.onCleanup(ctx.props.$multiple.listen(() => $open.set([...$open.get()])));
  });

declare global {
  interface HTMLElementTagNameMap {
    "sk-accordion": InstanceType<typeof Accordion>;
  }
}
