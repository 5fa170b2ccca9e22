// Enter in a field, in a form whose first buttons belong to a widget.
import { expect } from "chai";
import "skerry/elements";
import * as markup from "../elements/markup.js";
import { click, mount, nextTask } from "../support/dom.js";
import { byText, morph, press } from "./support.js";

/** `sent` lists the text of each submit's button. */
function setUp(content) {
  const form = mount(`<form>${content}</form>`);
  const sent = [];
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    sent.push(event.submitter?.textContent ?? "no button");
  });
  const enter = () => {
    form.querySelector("[name=boat]").focus();
    return press("Enter");
  };
  return { form, sent, enter };
}

const field = `<input name="boat">`;
const save = `<button name="commit">Save</button>`;

const widgets = {
  tabs: markup.tabs('selected="1"'),
  "tabs that say type=submit": markup.tabs().replaceAll("<button>", `<button type="submit">`),
  "tabs with a button to close one": `<sk-tabs><div><b role="tab">One<button>Close</button></b></div><p>1</p></sk-tabs>`,
  "a disclosure": markup.disclosure(),
  "an accordion": markup.accordion(),
  "a dialog with an answer": `<sk-dialog><button>Delete…</button><dialog><button name="delete">Yes</button></dialog></sk-dialog>`,
  "a dialog whose trigger is an input": `<sk-dialog><input type="submit" value="Open"><dialog>Hello</dialog></sk-dialog>`,
  "a menu": markup.menu(),
  "a toolbar": markup.toolbar(),
  "a tooltip": `<sk-tooltip><button>Help</button><span hidden>As on the hull</span></sk-tooltip>`,
};

describe("Enter in a field", () => {
  for (const [name, widget] of Object.entries(widgets)) {
    it(`presses the real button, and none of ${name}`, async () => {
      const { form, sent, enter } = setUp(widget + field + save);
      const clicked = [];
      form.addEventListener("click", ({ target }) => clicked.push(target.textContent), true);
      await enter();
      expect([sent, clicked]).to.eql([["Save"], ["Save"]]);
    });
  }

  it("sends a form with one field and no button of its own, as the browser does", async () => {
    const { sent, enter } = setUp(markup.tabs() + markup.menu() + field);
    await enter();
    expect(sent).to.eql(["no button"]);
  });

  it("is not blocked by a disabled item of a menu", async () => {
    const { sent, enter } = setUp(markup.menu().replace(">Duplicate", " disabled>Duplicate") + field + save);
    await enter();
    expect(sent).to.eql(["Save"]);
  });

  it("leaves a menu's item able to submit", async () => {
    const { sent, enter } = setUp(markup.menu() + field + save);
    await enter();
    await nextTask();
    await click(byText("Chart"));
    await click(byText("Print"));
    expect(sent).to.eql(["Save", "Print"]);
  });

  for (const [name, widget] of Object.entries({
    tooltip: markup.tooltip(),
    toolbar: `<sk-toolbar aria-label="Order"><button>Save</button></sk-toolbar>`,
  })) {
    it(`presses Save in a ${name} after the fields, not Delete after that`, async () => {
      const { sent, enter } = setUp(`${field}${widget}<button name="delete">Delete</button>`);
      await enter();
      expect(sent).to.eql(["Save"]);
    });
  }

  it("presses the button of the dialog that the field is in", async () => {
    const { sent, enter } = setUp(
      `<sk-dialog open><dialog>${field}<button>Rename</button></dialog></sk-dialog>${save}`,
    );
    await enter();
    expect(sent).to.eql(["Rename"]);
  });

  it("presses the real button after a morph", async () => {
    const { form, sent, enter } = setUp(markup.tabs() + field + save);
    morph(form.firstChild, markup.tabs());
    (await import("skerry/live")).refresh(form);
    await enter();
    expect(sent).to.eql(["Save"]);
  });
});
