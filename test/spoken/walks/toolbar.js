// The facts are what Orca says of buttons in a hand-written `role="toolbar"`.
import { mode, role, state } from "../harness/facts.js";

const markup = `<sk-toolbar aria-label="Format">
  <button aria-pressed="false" onclick="this.ariaPressed = this.ariaPressed !== 'true'">Bold</button>
  <button>Italic</button>
  <button aria-disabled="true">Strike</button>
</sk-toolbar>`;

export const focus = {
  "is one named tab stop, and says each control": {
    markup,
    steps: [
      ["Tab", "Format", role.toolbar, "Bold", role.button, state.unpressed, mode.focus],
      ["Space", state.pressed],
      ["End", "Strike", state.disabled],
      ["ArrowLeft", "Italic", role.button],
      ["Tab", "Finish"],
      ["Shift+Tab", "Format", role.toolbar, "Italic"],
    ],
  },
};

export const browse = {
  "reads every control": {
    markup,
    steps: [
      ["ArrowDown", "Format", role.toolbar, "Bold", "Italic", "Strike", state.disabled],
      ["ArrowDown", "Finish"],
    ],
  },
};
