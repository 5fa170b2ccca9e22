// The facts are what Orca says of a button with a `title`.
import { never, role } from "../harness/facts.js";

const tip = "Keeps a draft for 30 days";
const markup = `<sk-tooltip><button>Save</button><span hidden>${tip}</span></sk-tooltip>`;

export const focus = {
  "says its text once, with the trigger": {
    markup,
    steps: [
      ["Tab", "Save", role.button, tip],
      ["Escape", never(tip)],
      ["Tab", "Finish", never(tip)],
      ["Shift+Tab", "Save", tip],
    ],
  },
};

export const browse = {
  "reads its text with the trigger": {
    markup,
    steps: [
      ["ArrowDown", "Save", role.button, tip],
      ["ArrowDown", "Finish", never(tip)],
    ],
  },
};
