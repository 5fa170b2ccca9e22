import { define } from "skerry";
import { announce } from "skerry/attachments";
import * as v from "valibot";
import { $lines, add, quantityOf } from "./cart-store.js";

const Product = v.object({
  sku: v.string(),
  name: v.string(),
  price: v.pipe(v.number(), v.minValue(0)),
});

define("shop-product")
  .withProps((p) => ({ product: p.json(Product), quantity: p.number(1) }))
  .withRefs((r) => ({ form: r.one("form"), quantity: r.one("input"), status: r.one("p") }))
  .setup((ctx) => {
    const { $product, $quantity } = ctx.props;
    const { form, quantity, status } = ctx.refs;
    ctx.bind($quantity, quantity);

    ctx.delegate("[data-step]", "click", (_, button) => {
      const next = Math.round($quantity.get()) + Number(button.dataset.step);
      $quantity.set(Math.min(Math.max(next, quantity.min), quantity.max));
    });

    ctx.on(form, "submit", (event) => {
      event.preventDefault();
      add($product.get(), $quantity.get());
      announce(`Added ${$quantity.get()} × ${$product.get().name} to the cart.`);
    });

    ctx.effect([$product, $lines], (product) => {
      const inCart = quantityOf(product?.sku);
      status.textContent = inCart ? `${inCart} in your cart` : "";
    });
  });
