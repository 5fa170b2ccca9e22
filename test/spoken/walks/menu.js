// The facts are those of ARIA-AT's plan menu-button-actions. Orca gives no menu's name, nor a plain item's role.
import { mode, never, role, state } from "../harness/facts.js";

const markup = `<sk-menu>
  <button>Actions</button>
  <ul hidden>
    <li><button>Duplicate</button></li>
    <li><button role="menuitemcheckbox">Pinned</button></li>
    <li><button>Share</button><ul hidden><li><button>Mail</button></li><li><button>Post</button></li></ul></li>
    <li><button aria-disabled="true">Archive</button></li>
  </ul>
</sk-menu>`;

const closedButton = ["Actions", role.menuButton, state.collapsed];

export const focus = {
  "says each item, and the button after a choice": {
    markup,
    steps: [
      ["Tab", ...closedButton],
      ["Enter", role.menu, "Duplicate", state.position(1, 4)],
      ["ArrowDown", "Pinned", state.unchecked, state.position(2, 4)],
      ["Space", state.checked],
      ["End", "Archive", state.disabled, state.position(4, 4)],
      ["d", "Duplicate", state.position(1, 4)],
      ["Enter", ...closedButton],
      ["ArrowUp", role.menu, "Archive", state.position(4, 4)],
      ["Tab", "Finish", role.link],
      ["Shift+Tab", ...closedButton],
      ["Space", "Duplicate"],
      ["Escape", ...closedButton],
    ],
  },
  "says where the focus went when a menu or submenu closes, in a table's cell": {
    markup: `<table><tr><th>Trip</th><th>More</th></tr><tr><td>Bergen</td><td>${markup}</td></tr></table>`,
    steps: [
      ["Tab", ...closedButton],
      ["ArrowDown", "Duplicate"],
      ["s", "Share", state.collapsed, state.position(3, 4)],
      ["ArrowRight", role.menu, "Mail", state.position(1, 2)],
      ["Escape", "Share", state.collapsed, state.position(3, 4)],
      ["Enter", "Mail"],
      ["ArrowLeft", "Share", state.collapsed],
      ["Escape", ...closedButton],
    ],
  },
};

export const browse = {
  "reads the button, opens from it, and leaves nothing behind": {
    markup,
    steps: [
      ["ArrowDown", ...closedButton, never("Duplicate")],
      ["Enter", role.menu, "Duplicate", state.position(1, 4), mode.focus],
      ["Escape", ...closedButton],
      ["Insert+a", mode.browse],
      ["ArrowDown", "Finish"],
    ],
  },
};
