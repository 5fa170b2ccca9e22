// Each tag as a template prints it with no ids, but for those that a `for` needs. Those get `n` in them, which is
// what a page that copies markup renumbers.
import { expect } from "../support/page.js";

const note = `<label>Note <input></label>`;

/** Types in a field, and leaves the caret inside the text. */
async function write(field, text = "Obn") {
  await field.click();
  await field.pressSequentially(text);
  await field.press("ArrowLeft");
}

const writeNote = (it) => write(it.getByRole("textbox", { name: "Note" }));
const button = (it, name) => it.getByRole("button", { name, exact: true });

const tabs = {
  markup: `<sk-tabs><div aria-label="Crossing"><button>Times</button><button>Fares</button></div>
    <section>At nine</section><section hidden>${note}</section></sk-tabs>`,
  async enter(it) {
    await it.getByRole("tab", { name: "Fares" }).click();
    await writeNote(it);
  },
  async leave(it) {
    await it.getByRole("tab", { name: "Times" }).click();
    await expect(it.getByRole("tabpanel", { name: "Times" })).toHaveText("At nine");
  },
};

const chooser = (markup, leave) => ({
  markup,
  async enter(it) {
    await write(it.getByRole("combobox", { name: "Port" }), "ob");
    await expect(it.getByRole("listbox", { name: "Port" }).getByRole("option")).toHaveText(["Oban"]);
  },
  async leave(it) {
    await it.getByRole("option", { name: "Oban" }).click();
    await expect(it.getByRole("listbox")).toBeHidden();
    await leave(it);
  },
});

const ports = `<option value="">---</option><option>Bergen</option><option>Oban</option>`;
const suggestions = `<ul hidden><li>Bergen</li><li>Oban</li></ul>`;
const chosen = (selector) => (it) => expect(it.locator(selector).first()).toHaveValue("Oban");

/**
 * `enter` changes the widget's state and leaves the focus in it, in a field with text if it can hold one. `leave`
 * goes on from there. Each is given the locator of the element around the markup.
 */
export const bare = {
  "sk-tabs": tabs,

  "is-land": { ...tabs, markup: `<is-land on:visible>${tabs.markup}</is-land>` },

  "sk-disclosure": {
    markup: `<sk-disclosure><button>More</button><div hidden>${note}</div></sk-disclosure>`,
    async enter(it) {
      await button(it, "More").click();
      await writeNote(it);
    },
    async leave(it) {
      await button(it, "More").click();
      await expect(it.getByRole("textbox")).toBeHidden();
    },
  },

  "sk-accordion": {
    markup: `<sk-accordion><h2><button>Booking</button></h2><div>By phone</div>
      <h2><button>Storms</button></h2><div hidden>${note}</div></sk-accordion>`,
    async enter(it) {
      await button(it, "Storms").click();
      await writeNote(it);
    },
    async leave(it) {
      await button(it, "Booking").click();
      await expect(it.getByRole("region", { name: "Booking" })).toHaveText("By phone");
    },
  },

  "sk-dialog": {
    markup: `<sk-dialog><button>Rename</button><dialog><h2>New name</h2><a href="/other">Help</a>${note}</dialog></sk-dialog>`,
    async enter(it) {
      await button(it, "Rename").click();
      await writeNote(it.getByRole("dialog", { name: "New name" }));
    },
    async leave(it, page) {
      await expect(it.locator(":modal")).toBeVisible();
      await page.keyboard.press("Escape");
      await expect(button(it, "Rename")).toBeFocused();
    },
  },

  "sk-menu": {
    markup: `<sk-menu><button>Chart</button><ul hidden><li><button>Copy</button></li><li>Print</li></ul></sk-menu>`,
    async enter(it, page) {
      await button(it, "Chart").click();
      await page.keyboard.press("ArrowDown");
      await expect(
        it.getByRole("menu", { name: "Chart" }).getByRole("menuitem", { name: "Print" }),
      ).toBeFocused();
    },
    async leave(it, page) {
      await page.keyboard.press("Enter");
      await expect(button(it, "Chart")).toBeFocused();
    },
  },

  "sk-tooltip": {
    markup: `<sk-tooltip><input aria-label="Note"><span hidden>For the crew</span></sk-tooltip>`,
    enter: writeNote,
    async leave(it) {
      await expect(it.getByRole("textbox")).toHaveAccessibleDescription("For the crew");
      await it.getByRole("textbox").blur();
    },
  },

  "sk-toolbar": {
    markup: `<sk-toolbar aria-label="Text"><button>Bold</button>${note}</sk-toolbar>`,
    enter: writeNote,
    async leave(it, page) {
      await button(it, "Bold").focus();
      await page.keyboard.press("ArrowRight");
      await expect(it.getByRole("textbox")).toBeFocused();
    },
  },

  "sk-form": {
    markup: `<sk-form><form><label>Note <input name="note" minlength="4" required></label>
      <p data-error-for="note"></p><button>Book</button></form></sk-form>`,
    async enter(it) {
      await button(it, "Book").click();
      await writeNote(it);
      await expect(it.getByRole("textbox")).toHaveAccessibleDescription(/4 characters/);
    },
    async leave(it) {
      await it.getByRole("textbox").fill("Oban");
      await expect(it.getByRole("textbox")).not.toHaveAttribute("aria-invalid");
    },
  },

  "sk-rows": {
    markup: `<sk-rows><p data-row><label>Note <input name="lines[0][note]"></label> <button data-remove>Remove</button></p>
      <template><p data-row><input name="lines[__index__][note]" aria-label="More"></p></template>
      <button data-add>Add</button></sk-rows>`,
    enter: writeNote,
    async leave(it) {
      await button(it, "Add").click();
      await expect(it.getByRole("textbox", { name: "More" })).toBeFocused();
    },
  },

  "sk-toasts": {
    markup: `<sk-toasts><div data-kind="error">No ferry today. ${note}</div></sk-toasts>`,
    // By keys, since a copy lies over the original.
    enter: (it) => it.getByRole("textbox").pressSequentially("Oban"),
    async leave(it) {
      await button(it, "Dismiss").press("Enter");
      await expect(it.getByText("No ferry")).toHaveCount(0);
    },
  },

  "sk-combobox": chooser(
    `<label for="port-n">Port</label> <sk-combobox><input id="port-n">${suggestions}</sk-combobox>`,
    chosen("input"),
  ),

  "sk-combobox, with its label inside": chooser(
    `<sk-combobox><label>Port <input></label>${suggestions}</sk-combobox>`,
    chosen("input"),
  ),

  "sk-select": chooser(
    `<label for="port-n">Port</label> <sk-select><select id="port-n">${ports}</select></sk-select>`,
    chosen("select"),
  ),

  "sk-select, in its label": chooser(
    `<label>Port <sk-select><select>${ports}</select></sk-select></label>`,
    chosen("select"),
  ),
};
