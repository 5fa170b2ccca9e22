// The facts are those of ARIA-AT's plan tabs-manual-activation. Of hand-written tabs too, Orca gives neither the
// list's name nor the panel's, and tells of the selection only after Space.
import { mode, never, role, state } from "../harness/facts.js";

const tabs = (attributes = "") => `<sk-tabs ${attributes}>
  <div aria-label="The crossing"><button>Times</button><button>Fares</button><button>Cabins</button></div>
  <section>Leaves at noon</section>
  <section hidden>Forty crowns</section>
  <section hidden>Two berths</section>
</sk-tabs>`;

export const focus = {
  "says each tab, and then its panel": {
    markup: tabs(),
    steps: [
      ["Tab", "Times", role.tab, state.position(1, 3), mode.focus],
      ["End", "Cabins", role.tab, state.position(3, 3)],
      ["ArrowLeft", "Fares", role.tab, state.position(2, 3)],
      ["Tab", "Forty crowns"],
      ["Shift+Tab", "Fares", role.tab],
    ],
  },
  "says that a tab was selected by hand": {
    markup: tabs('activation="manual"'),
    steps: [
      ["Tab", "Times"],
      ["ArrowRight", "Fares", never(state.selected)],
      ["Space", state.selected],
      ["Tab", "Forty crowns"],
    ],
  },
};

export const browse = {
  "reads the tabs and only the panel that shows": {
    // Orca focuses the first tab as it reads the line, which would select it if activation were automatic.
    markup: tabs('selected="1" activation="manual"'),
    steps: [
      ["ArrowDown", "Times", "Fares", "Cabins", role.tab, state.position(2, 3)],
      ["ArrowDown", "Forty crowns"],
      ["ArrowDown", "Finish"],
    ],
  },
};
