import { define } from "skerry";
import { announce, attachDialog } from "skerry/attachments";
import { renderList } from "skerry/render";
import { $count, $lines, $total, money, remove } from "./cart-store.js";

define("shop-cart")
  .withRefs((r) => ({
    open: r.one("button"),
    badge: r.one("span"),
    dialog: r.one("dialog"),
    lines: r.one("ul"),
    line: r.one("template"),
    empty: r.one("p"),
    total: r.one("strong"),
    close: r.one("button"),
  }))
  .setup((ctx) => {
    const { refs } = ctx;
    attachDialog(ctx, refs.dialog, { trigger: refs.open });

    ctx.effect([$count, $total], (count, total) => {
      refs.badge.textContent = count;
      refs.total.textContent = money(total);
      refs.empty.hidden = count > 0;
    });

    ctx.effect($lines, (lines) => {
      renderList(refs.lines, refs.line, {
        data: lines,
        key: (line) => line.sku,
        update(row, { sku, name, price, quantity }) {
          const [label, amount, button] = row.children;
          label.textContent = `${quantity} × ${name}`;
          amount.textContent = money(quantity * price);
          button.value = sku;
          button.ariaLabel = `Remove ${name}`;
        },
      });
    });

    ctx.delegate("li button", "click", (_, button) => {
      refs.close.focus();
      remove(button.value);
      announce(`Removed. The total is ${money($total.get())}.`);
    });
  });
