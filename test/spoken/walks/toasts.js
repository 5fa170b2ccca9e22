// As in ARIA-AT's plan alert, the text is said and the focus stays where it is.
import { never, role } from "../harness/facts.js";

const sender = (name, toast) =>
  `<button onclick='toasts.insertAdjacentHTML("beforeend", ${JSON.stringify(toast)})'>${name}</button>`;
const toasts = (content = "") => `<sk-toasts id="toasts" duration="0">${content}</sk-toasts>`;

export const focus = {
  "says a message that came with the page": {
    markup: toasts("<p>Order saved</p>"),
    steps: [["(load)", "Order saved"]],
  },
  "says each later message once, whatever its kind": {
    markup: [
      sender("Book", "<p>Seat booked</p>"),
      sender("Pay", "<p data-kind=error>Card refused</p>"),
      sender("Board", "<p role=alert>Gate closed</p>"),
      toasts(),
    ].join(""),
    steps: [
      ["Tab", "Book"],
      ["Enter", "Seat booked"],
      ["Enter", "Seat booked"],
      ["Tab", "Pay"],
      ["Enter", "Card refused", never("Seat booked")],
      ["Tab", "Board"],
      ["Enter", "Gate closed", never("Card refused")],
      ["Tab", "Dismiss", role.button],
    ],
  },
  "says a message over a modal dialog, and not again as that opens or closes": {
    markup: `<sk-dialog>
      <button>Seats</button>
      <dialog><p>Deck two</p>${sender("Book", "<p role=alert>Deck full</p>")}${sender("Wait", "<p>On the list</p>")}</dialog>
    </sk-dialog>${toasts()}`,
    steps: [
      ["Tab", "Seats"],
      ["Enter", "Book"],
      ["Enter", "Deck full"],
      ["Enter", "Deck full"],
      ["Tab", "Wait"],
      ["Enter", "On the list"],
      ["Escape", "Seats", never("Deck full"), never("On the list")],
      ["Enter", "Book", never("Deck full"), never("On the list")],
    ],
  },
};

export const browse = {
  "reads a message and dismisses it": {
    markup: `<p>${sender("Book", "<p>Seat booked</p>")}</p>${toasts()}`,
    steps: [
      ["ArrowDown", "Book"],
      ["Enter", "Seat booked"],
      ["ArrowDown", "Seat booked", "Dismiss", role.button],
      ["b", "Dismiss"],
      ["Enter", never("Seat booked")],
      ["Control+Home", "Start"],
      ["ArrowDown", "Book"],
      ["ArrowDown", "Finish"],
    ],
  },
};
