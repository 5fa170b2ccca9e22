import { expect } from "chai";
import { expectAccessible, press, type } from "../attachments/support.js";
import { click } from "../support/dom.js";
import { formWith, setUp } from "./support.js";

const markup = `<option value="">---</option>
  <optgroup label="Norway"><option data-keywords="BGO Bjørgvin">Bergen</option><option>Oslo</option></optgroup>
  <option class="busy small" data-description="In <b>Suffolk" value="nor">Northampton</option>`;

describe("attachSelect: finding", () => {
  it("goes by the group's name and the keywords too", async () => {
    const it = setUp(formWith("", markup));
    await click(it.input);
    for (const [text, offered] of [
      ["norway", ["Bergen", "Oslo"]],
      ["os norw", ["Oslo"]],
      ["bjorg", ["Bergen"]],
    ]) {
      await type(text);
      expect(it.offered()).to.deep.equal(offered);
      await press("Escape");
    }
  });

  it("guesses a name before a group, and takes only a name as a choice", async () => {
    const it = setUp(formWith("", markup));
    await click(it.input);
    await type("nor");
    expect(it.active()).to.match(/^Northampton/);
    await type("way");
    await press("Tab");
    expect(it.events).to.deep.equal([]);
  });

  it("drops a whole name on Escape", async () => {
    const it = setUp(formWith("", markup));
    await click(it.input);
    await type("Oslo");
    await press("Escape");
    expect([it.input.value, it.events]).to.deep.equal(["", []]);
  });

  it("shows a description as a second line, and gives the row the option's class", async () => {
    const it = setUp(formWith("", markup));
    await click(it.input);
    const row = it.listbox.querySelector(".busy.small");
    const description = row.querySelector("[data-description]");
    expect(description.textContent).to.equal("In <b>Suffolk");
    expect(description.getBoundingClientRect().top).to.be.above(row.getBoundingClientRect().top + 8);
    await expectAccessible(it.root);
    await type("o");
    await type("s");
    expect(it.listbox.querySelector(".busy")).to.equal(null);
    await press("Escape");
    await click(it.input);
    await click(it.listbox.querySelector("[data-description]"));
    expect(it.input.value).to.equal("Northampton");
  });
});
