// The board's data. It lives in memory, so each start of the server begins afresh.

/** A request that cannot be met. Its message is shown to the person. */
export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export const MAX_TITLE = 120;

let lastId = 0;
const card = (title, notes = "") => ({ id: ++lastId, title, notes });

export const columns = [
  {
    id: "todo",
    name: "To do",
    cards: [
      card("Chart the north channel", "Soundings at low water, from the beacon to the sound."),
      card("Order lamp oil"),
      card("Patch the mainsail", "The tear is by the second reef."),
    ],
  },
  { id: "doing", name: "Doing", cards: [card("Paint the lighthouse", "Two coats. Red goes on last.")] },
  { id: "done", name: "Done", cards: [card("Mend the jetty"), card("Count the puffins", "412 pairs.")] },
];

function findColumn(id) {
  const column = columns.find((each) => each.id === id);
  if (!column) throw new Refusal(422, "There is no such column.");
  return column;
}

function checkTitle(text) {
  const title = text?.trim();
  if (!title || title.length > MAX_TITLE)
    throw new Refusal(422, `A title needs 1 to ${MAX_TITLE} characters.`);
  return title;
}

export function findCard(id) {
  for (const column of columns) {
    const found = column.cards.find((each) => each.id === Number(id));
    if (found) return { card: found, column };
  }
  throw new Refusal(404, "That card is no longer on the board.");
}

export function addCard({ column, title }) {
  const added = card(checkTitle(title));
  findColumn(column).cards.push(added);
  return added;
}

export function removeCard(id) {
  const { card, column } = findCard(id);
  column.cards.splice(column.cards.indexOf(card), 1);
  return card;
}

export function moveCard(id, { column, index }) {
  const { cards } = findColumn(column);
  if (!/^\d+$/.test(index)) throw new Refusal(422, "A position is a whole number.");
  cards.splice(Number(index), 0, removeCard(id));
}

export function editCard(id, { title, notes = "", column }) {
  const found = findCard(id);
  const target = findColumn(column);
  Object.assign(found.card, { title: checkTitle(title), notes: notes.trim() });
  if (target !== found.column) target.cards.push(removeCard(id));
}
