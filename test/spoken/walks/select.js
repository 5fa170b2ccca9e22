// The facts are those of ARIA-AT's plan combobox-select-only, and beyond it whatever the field shows.
import { never, role, state } from "../harness/facts.js";

const select = (attributes, options, selectAttributes = "") => `<label for="field">Port</label>
<sk-select ${attributes}><select id="field" name="port" ${selectAttributes}>${options}</select></sk-select>`;

const blank = `<option value="">Choose one</option>`;
const ports = `${blank}<option>Bergen</option><option>Bodø</option><option>Hirtshals</option>`;
const several = (attributes = "") =>
  select(
    attributes,
    "<option selected>Bergen</option><option selected>Bodø</option><option>Hirtshals</option><option>Oslo</option>",
    "multiple",
  );

function answer(_request, response, { searchParams }) {
  const text = searchParams.get("q");
  if (text === "x") response.statusCode = 500;
  return JSON.stringify(text === "b" ? ["Bergen", "Bodø"].map((label) => ({ value: label, label })) : []);
}
const remote = { markup: select('src="/ports"', blank), routes: { "/ports": answer } };

export const focus = {
  "says the options, and the choice": {
    markup: select("", ports),
    steps: [
      ["Tab", "Port", role.combobox],
      ["ArrowDown", state.expanded, role.listbox, "Choose one", state.position(1, 4)],
      ["ArrowDown", "Bergen", state.unselected, state.position(2, 4)],
      ["Enter", "Port", role.combobox, "Bergen"],
      ["h", "Hirtshals", state.position(1, 1)],
      ["Escape", "Port", role.combobox, /Bergen/],
    ],
  },
  "says the option that typing brings to the top": {
    markup: select("", ports),
    steps: [
      ["Tab", "Port"],
      ["b", "Bergen", state.position(1, 2)],
      ["o", "Bodø", state.position(1, 1)],
      ["d", never("Bodø")],
    ],
  },
  "says once that nothing matches": {
    markup: select("", ports),
    steps: [
      ["Tab", "Port"],
      ["z", "No results"],
      ["z", never("No results")],
      ["Escape", state.collapsed],
    ],
  },
  "says the server's results": {
    ...remote,
    steps: [
      ["Tab", "Port"],
      ["b", "Bergen", state.position(1, 2)],
      ["z", "No results"],
    ],
  },
  "says that the server failed": {
    ...remote,
    steps: [
      ["Tab", "Port"],
      ["x", "The results could not be loaded"],
    ],
  },
  "says the offer of a new option, and clears it": {
    markup: select("create clearable", ports),
    steps: [
      ["Tab", "Port"],
      ["x", "Add “x”"],
      ["y", "Add “xy”"],
      ["Enter", "Port", role.combobox, "xy"],
      ["End"],
      ["ArrowRight", "Clear", role.button],
      ["Enter", "xy removed"],
    ],
  },
  "is one tab stop with several choices, and names the one removed": {
    markup: several(),
    steps: [
      ["Tab", "Port", role.combobox, "Bergen", "Bodø", never("Remove")],
      ["Backspace", "Bodø removed"],
      ["Tab", "Finish"],
      // Firefox reports the field's new description only now, so Orca repeats it.
      ["Shift+Tab", "Port", /Bergen/, never("Bodø")],
    ],
  },
  "reaches the choices with Left and Right": {
    markup: several(),
    steps: [
      ["Tab", "Port"],
      ["ArrowLeft", "Remove Bodø", role.button],
      ["ArrowLeft", "Remove Bergen", role.button],
      ["ArrowRight", "Remove Bodø"],
      ["Delete", "Bodø removed", "Port", role.combobox],
    ],
  },
  "says each choice added or dropped, and the limit": {
    markup: several('max="3"'),
    steps: [
      ["Tab", "Port"],
      ["ArrowDown", role.listbox, "Bergen", never(state.unselected)],
      ["End", "Oslo", state.unselected, state.position(4, 4)],
      ["Enter", "Oslo added", "Limit of 3 reached", never("Bergen")],
      ["Enter", "Oslo removed"],
    ],
  },
};

export const browse = {
  "reads one field, and neither the select nor the closed list": {
    markup: select("", ports.replace("<option>Bodø", "<option selected>Bodø")),
    steps: [
      ["ArrowDown", "Port", role.combobox, "Bodø", never("Bergen")],
      ["ArrowDown", "Finish"],
    ],
  },
  "reads each of several choices": {
    markup: several(),
    steps: [
      ["ArrowDown", "Remove Bergen", "Remove Bodø", role.combobox, never("Hirtshals")],
      ["ArrowDown", "Finish"],
    ],
  },
};
