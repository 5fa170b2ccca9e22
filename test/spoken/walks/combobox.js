// The facts are those of ARIA-AT's plan combobox-autocomplete-both-updated, less its inline completion.
import { never, role, state } from "../harness/facts.js";

const markup = `<sk-combobox>
  <label for="port">Sail to</label>
  <input id="port" name="port">
  <ul hidden><li>Bergen</li><li>Bodø</li><li>Hirtshals</li></ul>
</sk-combobox>`;

export const focus = {
  "says the suggestions, and the choice": {
    markup,
    steps: [
      ["Tab", "Sail to", role.combobox, role.textbox],
      ["b", state.expanded],
      ["ArrowDown", role.listbox, "Bergen", state.position(1, 2)],
      ["ArrowDown", "Bodø", state.position(2, 2)],
      // Orca reads the field, and then the text that a script has put in it.
      ["Enter", "Sail to", role.combobox, /Bodø/],
      ["Tab", "Finish"],
      ["Shift+Tab", "Sail to", "Bodø"],
    ],
  },
  "says that the list opens and closes": {
    markup,
    steps: [
      ["Tab", "Sail to"],
      ["Alt+ArrowDown", state.expanded],
      ["Escape", state.collapsed],
      ["h", state.expanded],
      ["z", state.collapsed],
    ],
  },
};

export const browse = {
  "reads the field, and not the closed list": {
    markup,
    steps: [
      ["c", "Sail to", role.combobox, role.textbox],
      ["ArrowDown", "Finish", never("Bergen")],
    ],
  },
};
