// The facts are what Orca says of a native field that is required or invalid, and the message that shows.

import { never, role, state } from "../harness/facts.js";
import { pageOf } from "../harness/site.js";

/** Firefox's own messages. */
const missing = "Please fill out this field";
const malformed = "Please match the requested format";

const checked = `<sk-form><form>
  <p><label>Name <input name="name" required></label></p>
  <p><label>Phone <input name="phone" required pattern="[0-9]+"></label></p>
  <button>Book</button>
</form></sk-form>`;

const taken = "That seat is taken";
const booking = (attributes, error = "") => `<sk-form><form ${attributes}>
  <p><label>Name <input name="name"></label></p>
  <p><label>Seat <input id="seat" name="seat"></label></p>
  <p data-error-for="seat">${error}</p>
  <button>Book</button>
</form></sk-form>`;

const posting = 'method="post" action="/book"';
const swapping = 'hx-post="/book" hx-target="closest sk-form" hx-swap="outerHTML"';
const htmx = `<script src="/test/node_modules/htmx2/dist/htmx.min.js?raw"></script>`;

export const focus = {
  "says the first bad field and its message, and the next on the way": {
    markup: checked,
    steps: [
      ["Tab", "Name", role.textbox, state.required],
      ["Tab", "Phone"],
      ["x"],
      ["Enter", "Name", state.invalid, missing, never(malformed)],
      ["Tab", "Phone", state.invalid, malformed],
    ],
  },
  "says the message once when the focus is already in the field": {
    markup: checked,
    steps: [["Tab", "Name"], ["a"], ["Tab", "Phone"], ["Enter", missing], ["1", never(missing)]],
  },
  "no longer calls a corrected field invalid": {
    markup: checked,
    steps: [
      ["Tab", "Name"],
      ["Enter", missing],
      ["a"],
      ["Tab", "Phone"],
      ["Shift+Tab", "Name", never(state.invalid), never(missing)],
    ],
  },
  "says the server's error after a page load": {
    markup: booking(posting),
    routes: { "/book": pageOf(booking(posting, taken)) },
    steps: [
      ["Tab", "Name"],
      ["Tab", "Seat", never(state.invalid)],
      ["Tab", "Book"],
      ["Enter", /Seat/, state.invalid, taken],
    ],
  },
  "says the server's error after a swap": {
    markup: htmx + booking(swapping),
    routes: { "/book": booking(swapping, taken) },
    steps: [
      ["Tab", "Name"],
      ["Tab", "Seat"],
      // Whether Orca also reads the field that htmx focuses again depends on when it learns that the old one is gone.
      ["Enter", new RegExp(taken)],
      ["Tab", "Book"],
      ["Shift+Tab", "Seat", state.invalid, taken],
    ],
  },
  "says the message of a field that was in another tab": {
    markup: `<sk-form><form><sk-tabs>
      <div aria-label="Booking"><button>Who</button><button>Where</button></div>
      <div tabindex="-1"><label>Name <input name="name"></label></div>
      <div hidden><label>Port <input name="port" required></label></div>
    </sk-tabs><button>Book</button></form></sk-form>`,
    steps: [
      ["Tab", "Who"],
      ["Tab", "Name"],
      ["Enter", new RegExp(missing)],
    ],
  },
};

export const browse = {
  "reads the fields and the server's error": {
    markup: booking(posting, taken),
    steps: [
      ["(load)", /Seat/],
      ["Insert+a"],
      ["Control+Home", "Start"],
      ["ArrowDown", "Name", role.textbox, never(state.invalid)],
      ["ArrowDown", "Seat", state.invalid],
      ["ArrowDown", taken],
    ],
  },
};
