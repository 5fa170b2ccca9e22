// The facts are the control that takes the focus, and what became of the row.
import { never, role, state } from "../harness/facts.js";

const row = (number, extra = "") => `<p data-row>
  <label>Passenger <input name="people-${number}-name"></label>${extra}
  <button data-remove>Remove</button>
</p>`;

const rows = (attributes, saved = "") => `<form><sk-rows ${attributes}>
  ${saved}${row(1)}
  <template>${row("__prefix__")}</template>
  <button data-add>Add a person</button>
</sk-rows></form>`;

export const focus = {
  "says a new row, its field and the limit": {
    markup: rows('max="2"'),
    steps: [
      ["Tab", "Passenger"],
      ["Tab", "Remove"],
      ["Tab", "Add a person", never(state.disabled)],
      ["Enter", "Row added", "Passenger", role.textbox],
      ["Tab", "Remove"],
      ["Tab", "Add a person", state.disabled],
      ["Enter", never("Row added")],
    ],
  },
  "says a removed row, and goes on from its neighbour": {
    markup: rows('removed-text="Gone, {count} left"', row(0)),
    steps: [
      ["Tab", "Passenger"],
      ["Tab", "Remove"],
      ["Tab", "Passenger"],
      ["Tab", "Remove"],
      ["Enter", "Gone, 1 left", "Remove", role.button],
      ["Tab", "Add a person"],
      ["Shift+Tab", "Remove"],
      ["Enter", "Gone, 0 left"],
    ],
  },
};

export const browse = {
  "reads the rows, but none that is marked as deleted": {
    markup: rows("", row(0, '<input type="checkbox" name="people-0-DELETE" hidden checked>')),
    steps: [
      ["ArrowDown", "Passenger", role.textbox, "Remove"],
      ["ArrowDown", "Add a person", role.button],
      ["Enter", "Row added", "Passenger"],
    ],
  },
};
