// What a screen reader is given. `test/spoken` listens to one.
import { sendMouse } from "@web/test-runner-commands";
import { expect } from "chai";
import { press, trail, type } from "../attachments/support.js";
import { until } from "../support/dom.js";
import { formWith, setUp } from "./support.js";

const extras = "<option selected>Bicycle<option selected>Cabin<option>Dinner";
const focused = () => document.activeElement.ariaLabel ?? document.activeElement.role;
const voiceOf = (it) => it.root.querySelector("[aria-live=polite]");

describe("attachSelect for a screen reader", () => {
  it("says the list's message in a live region that was there before the list", async () => {
    const it = setUp();
    it.input.focus();
    const voice = voiceOf(it);
    expect([voice.checkVisibility(), voice.textContent]).to.deep.equal([true, ""]);
    await type("zz");
    await until(() => voice.textContent.trim() === "No results");
    await press("Tab");
    expect(voice.textContent).to.equal("");
  });

  it("names the choice that a key adds or removes", async () => {
    const it = setUp(formWith("multiple", extras), { addedText: "{label} lagt til" });
    it.input.focus();
    await press("Backspace");
    expect(voiceOf(it).textContent.trim()).to.equal("Cabin removed");
    await type("din");
    await press("Enter");
    expect(voiceOf(it).textContent.trim()).to.equal("Dinner lagt til");
  });

  it("points to a new element when typing changes the highlighted option", async () => {
    await sendMouse({ type: "move", position: [0, 0] });
    const it = setUp(formWith("", "<option>Bergen<option>Bodø"));
    it.input.focus();
    await type("b");
    const first = it.row("Bergen");
    await type("o");
    expect([it.active(), first.isConnected]).to.deep.equal(["Bodø", false]);
  });

  it("is one tab stop, described by its choices alone", async () => {
    const it = setUp(formWith("multiple", extras));
    expect(document.getElementById(it.input.getAttribute("aria-describedby")).textContent).to.equal(
      "Bicycle, Cabin",
    );
    it.root.querySelector("input").focus();
    const keys = ["Tab", "ArrowLeft", "Tab", "Shift+Tab", "ArrowLeft", "Shift+Tab"];
    expect(await trail(keys, focused)).to.deep.equal([
      "combobox",
      "Remove Cabin",
      "After",
      "combobox",
      "Remove Cabin",
      "Before",
    ]);
  });

  for (const [dir, back, on] of [
    ["ltr", "ArrowLeft", "ArrowRight"],
    ["rtl", "ArrowRight", "ArrowLeft"],
  ]) {
    it(`reaches the choices with the arrows, ${dir}`, async () => {
      const it = setUp(`<div dir="${dir}">${formWith("multiple", extras)}</div>`);
      it.input.focus();
      expect(await trail([back, back, back, on, on, back, back], focused)).to.deep.equal([
        "Remove Cabin",
        "Remove Bicycle",
        "Remove Bicycle",
        "Remove Cabin",
        "combobox",
        "Remove Cabin",
        "Remove Bicycle",
      ]);
      await press("Delete");
      expect([it.values(), focused()]).to.deep.equal([["Cabin"], "combobox"]);
      expect(voiceOf(it).textContent.trim()).to.equal("Bicycle removed");
    });
  }

  it("leaves the arrows to the caret in typed text, and types in the field from a choice", async () => {
    const it = setUp(formWith("multiple", extras));
    it.input.focus();
    await press("ArrowLeft");
    await type("di");
    expect(await trail(["ArrowLeft", "ArrowLeft", "ArrowLeft"], focused)).to.deep.equal([
      "combobox",
      "combobox",
      "Remove Cabin",
    ]);
    expect(it.input.value).to.equal("di");
  });
});
