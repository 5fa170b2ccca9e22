import { define } from "skerry";
import { attachRovingFocus } from "skerry/attachments";

define("shop-shelf")
  .withProps((p) => ({ show: p.oneOf(["all", "tea", "pantry", "kitchen"]) }))
  .withRefs((r) => ({ toolbar: r.one(), filters: r.many("button"), products: r.many("li") }))
  .setup((ctx) => {
    const { $show } = ctx.props;
    const { toolbar, filters, products } = ctx.refs;
    attachRovingFocus(ctx, toolbar, filters);

    ctx.on(filters, "click", (event) => $show.set(event.currentTarget.value));

    ctx.effect($show, (show) => {
      for (const filter of filters) filter.ariaPressed = String(filter.value === show);
      for (const product of products) product.hidden = show !== "all" && product.dataset.kind !== show;
    });
  });
