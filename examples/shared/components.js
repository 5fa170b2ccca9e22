// The behaviour of the page that all five back ends render. No bundler: the browser loads this file as it is.
import "./vendor/skerry/island.js";
import { atom, computed, define } from "./vendor/skerry/skerry.js";
import * as v from "./vendor/valibot.js";

const expressFee = 15;

define("x-order")
  .withProps((p) => ({
    name: p.string(),
    price: p.number(),
    stock: p.number(),
    giftWrap: p.boolean(),
    express: p.boolean(),
    discount: p.number(null),
    engraving: p.string(null),
    options: p.json(v.record(v.string(), v.string())),
  }))
  .withRefs((r) => ({
    form: r.one("form"),
    quantity: r.one("input"),
    giftWrap: r.one("input"),
    express: r.one("input"),
    total: r.one("output"),
    status: r.one("p"),
  }))
  .setup((ctx) => {
    const { props, refs } = ctx;
    const $quantity = atom(1);
    const $total = computed(
      [$quantity, props.$price, props.$discount, props.$express],
      (quantity, price, discount, express) =>
        (quantity || 0) * price - (discount ?? 0) + (express ? expressFee : 0),
    );

    ctx.bind($quantity, refs.quantity);
    ctx.bind(props.$giftWrap, refs.giftWrap);
    ctx.bind(props.$express, refs.express);
    ctx.effect(props.$stock, (stock) => {
      refs.quantity.max = stock;
    });
    ctx.effect($total, (total) => {
      refs.total.value = total.toFixed(2);
    });
    ctx.on(refs.form, "submit", (event) => {
      event.preventDefault();
      refs.status.textContent = `Added ${$quantity.get()} × ${props.$name.get()}`;
    });
  });

define("x-reviews")
  .withProps((p) => ({ reviews: p.json(v.array(v.object({ author: v.string(), text: v.string() })), []) }))
  .withRefs((r) => ({ text: r.one("blockquote"), author: r.one("figcaption"), next: r.one("button") }))
  .setup((ctx) => {
    const $turn = atom(0);

    ctx.on(ctx.refs.next, "click", () => $turn.set($turn.get() + 1));
    ctx.effect([ctx.props.$reviews, $turn], (reviews, turn) => {
      if (!reviews.length) return;
      const { text, author } = reviews[turn % reviews.length];
      ctx.refs.text.textContent = text;
      ctx.refs.author.textContent = author;
    });
  });
