// A place on the board is `{ list, index }`.

export const placeOf = (card) => ({
  list: card.parentElement,
  index: [...card.parentElement.children].indexOf(card),
});

export const isAt = (card, { list, index }) => list.children[index] === card;

/** Puts a card at a place, or last in its list if that is too short. */
export function put(card, { list, index }) {
  const next = [...list.children].filter((other) => other !== card)[index] ?? null;
  if (card.parentElement === list && card.nextElementSibling === next) return;
  const focused = document.activeElement;
  list.insertBefore(card, next);
  if (card.contains(focused)) focused.focus();
}
