// The facts are those of ARIA-AT's plan modal-dialog. As any `<dialog>` opens in Firefox, Orca leaves out its role.
// It mostly leaves out the name too, which Skerry says for it, so that is a pattern.
import { never, role } from "../harness/facts.js";

const markup = `<sk-dialog>
  <button>Cancel the trip</button>
  <dialog>
    <h2>Are you sure</h2>
    <p>The seats go back on sale</p>
    <form method="dialog"><button>Confirm</button> <button autofocus>Keep</button></form>
  </dialog>
</sk-dialog>`;

const opener = ["Cancel the trip", role.button];

export const focus = {
  "says its name and the control that takes the focus, and the opener afterwards": {
    markup,
    steps: [
      ["Tab", ...opener, role.dialog],
      ["Enter", /Are you sure/, "Keep", role.button],
      ["Escape", ...opener],
      ["Space", /Are you sure/, "Keep"],
      ["Enter", ...opener],
    ],
  },
  "says a text field that takes the focus, also when a script opens it": {
    markup: `<button onclick="rename.showModal()">Change</button>
      <sk-dialog><dialog id="rename" aria-label="Rename the trip"><label>Title <input></label></dialog></sk-dialog>`,
    steps: [
      ["Tab", "Change"],
      ["Enter", /Rename the trip/, /Title/],
    ],
  },
  "keeps Tab inside": {
    markup,
    steps: [
      ["Tab", ...opener],
      ["Enter", "Keep"],
      ["Tab", "Confirm", role.button],
      ["Shift+Tab", "Keep", role.button],
    ],
  },
};

export const browse = {
  "reads the dialog, and nothing behind it": {
    markup,
    steps: [
      ["ArrowDown", ...opener, never("Are you sure")],
      ["Enter", "Keep"],
      ["Control+Home", "Are you sure", role.heading(2)],
      ["ArrowDown", "The seats go back on sale"],
      ["ArrowDown", "Confirm", "Keep"],
      ["ArrowDown", never("Finish")],
      ["Escape", ...opener],
    ],
  },
};
