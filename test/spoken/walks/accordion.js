// The facts are those of ARIA-AT's plan accordion. Orca does not repeat the name of a region that follows its label.
import { never, role, state } from "../harness/facts.js";

const markup = `<sk-accordion>
  <h3><button>Booking</button></h3>
  <div><label>Name <input></label></div>
  <h3><button>Storms</button></h3>
  <div hidden><p>We wait in port</p></div>
</sk-accordion>`;

export const focus = {
  "says each heading and its state": {
    markup,
    steps: [
      ["Tab", "Booking", role.button, role.heading(3), state.expanded],
      ["Tab", role.region, "Name", role.textbox],
      ["Tab", "Storms", role.button, role.heading(3), state.collapsed],
      ["Enter", state.expanded],
      ["ArrowUp", "Booking", state.collapsed],
      ["Enter", state.expanded],
      ["Space", state.collapsed, never(state.expanded)],
    ],
  },
};

export const browse = {
  "goes from heading to heading, and reads only the open panel": {
    markup,
    steps: [
      ["h", "Booking", role.button, role.heading(3), state.expanded],
      ["h", "Storms", role.heading(3), state.collapsed],
      ["ArrowDown", "Finish"],
      ["Shift+h", "Storms"],
      ["Enter", state.expanded],
      ["ArrowDown", role.region, "We wait in port"],
    ],
  },
};
