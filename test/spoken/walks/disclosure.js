// The facts are those of ARIA-AT's plan disclosure-faq.
import { role, state } from "../harness/facts.js";

const markup = `<sk-disclosure>
  <button>What the fare includes</button>
  <div hidden><p>A seat and one bicycle</p></div>
</sk-disclosure>`;

export const focus = {
  "says its state, and each change": {
    markup,
    steps: [
      ["Tab", "What the fare includes", role.button, state.collapsed],
      ["Enter", state.expanded],
      ["Tab", "Finish"],
      ["Shift+Tab", "What the fare includes", state.expanded],
      ["Space", state.collapsed],
    ],
  },
};

export const browse = {
  "reads the panel only while it is open": {
    markup,
    steps: [
      ["ArrowDown", "What the fare includes", role.button, state.collapsed],
      ["ArrowDown", "Finish"],
      ["ArrowUp", "What the fare includes"],
      ["Enter", state.expanded],
      ["ArrowDown", "A seat and one bicycle"],
    ],
  },
};
