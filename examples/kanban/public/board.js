import { define } from "skerry";
import { announce } from "skerry/attachments";
import { attachDrag } from "./drag.js";
import { isAt, placeOf, put } from "./places.js";
import { saveMove } from "./saving.js";
import { $counts } from "./stores.js";

/** How far each key takes a card: columns, then rows. */
const steps = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

// When htmx adds or removes one of the `cards`, skerry/live runs this setup again.
define("k-board")
  .withRefs((r) => ({ lists: r.many("ul"), counts: r.many("span"), cards: r.many("li") }))
  .setup((ctx) => {
    const { lists, counts } = ctx.refs;
    const recount = () => $counts.set(lists.map((list) => list.children.length));

    function moved(card, from) {
      if (isAt(card, from)) return;
      const { list, index } = placeOf(card);
      const title = card.querySelector("h3").textContent;
      announce(`Moved ${title} to ${list.dataset.name}, position ${index + 1} of ${list.children.length}`);
      recount();
      saveMove(card.dataset.id, { column: list.id, index }, () => {
        put(card, from);
        recount();
      });
    }

    // An effect with no stores runs now and after each morph.
    ctx.effect([], recount);
    ctx.effect($counts, (numbers) => {
      for (const [column, count] of counts.entries()) count.textContent = numbers[column];
    });

    attachDrag(ctx, moved);

    ctx.delegate(".grip", "keydown", (event, grip) => {
      if (!steps[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      const [across, down] = steps[event.key];
      const card = grip.closest(".card");
      const from = placeOf(card);
      const list = lists[lists.indexOf(from.list) + across] ?? from.list;
      put(card, { list, index: Math.max(from.index + down, 0) });
      moved(card, from);
    });

    ctx.delegate("form", "htmx:after:request", ({ detail }, form) => {
      if (!detail.ctx.response.raw.ok) return;
      announce(`Added ${form.elements.title.value}`);
      form.reset();
    });
  });
