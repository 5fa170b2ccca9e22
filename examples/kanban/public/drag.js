import { placeOf, put } from "./places.js";

/** The place under the pointer, for a card that is being dragged. */
function placeAt(card, { clientX, clientY }) {
  const list = document.elementFromPoint(clientX, clientY)?.closest(".column")?.querySelector("ul");
  if (!list) return placeOf(card);
  const above = [...list.children].filter((other) => {
    const { top, height } = other.getBoundingClientRect();
    return other !== card && top + height / 2 < clientY;
  });
  return { list, index: above.length };
}

/** Lets a pointer drag cards, and calls `onDrop(card, from)`. Escape puts the card back. */
export function attachDrag(ctx, onDrop) {
  let drag;

  function end(dropped) {
    if (!drag) return;
    const { card, from } = drag;
    drag = undefined;
    card.classList.remove("dragged");
    if (dropped) onDrop(card, from);
    else put(card, from);
  }

  ctx.delegate(".card", "pointerdown", (event, card) => {
    // A finger scrolls the page, except on the handle.
    const grips =
      event.target.closest(".grip") || (event.pointerType === "mouse" && !event.target.closest("button"));
    if (drag || event.button !== 0 || !grips) return;
    drag = { card, from: placeOf(card) };
    card.classList.add("dragged");
    // The board takes the pointer, since the card would lose it each time it is moved.
    ctx.host.setPointerCapture(event.pointerId);
  });
  ctx.on(ctx.host, "pointermove", (event) => drag && put(drag.card, placeAt(drag.card, event)));
  ctx.on(ctx.host, "pointerup", () => end(true));
  ctx.on(ctx.host, "pointercancel", () => end(false));
  ctx.on(document, "keydown", (event) => event.key === "Escape" && end(false));
  ctx.onCleanup(() => end(false));
}
