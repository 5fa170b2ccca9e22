import { expect } from "chai";
import { expectAccessible, press, type } from "../attachments/support.js";
import { click, until } from "../support/dom.js";
import { formWith, oneChoice, optionsOf, ports, setUp } from "./support.js";

const chosen = (...values) => ports.replace(new RegExp(`"(${values.join("|")})"`, "g"), "$& selected");
const clearOf = (it) => it.root.querySelector("[data-clear]");

describe("attachSelect with clearable", () => {
  it("has a button while there is a choice, which empties it with one change", async () => {
    const it = setUp(formWith("", chosen("bgo")), { clearable: true, clearText: "Tøm" });
    expect(clearOf(it).ariaLabel).to.equal("Tøm");
    await expectAccessible(it.root);
    await click(clearOf(it));
    expect([it.values(), it.events, it.posts, it.isOpen()]).to.deep.equal([[""], oneChoice, [], false]);
    expect([clearOf(it), it.input.value, document.activeElement]).to.deep.equal([null, "", it.input]);
  });

  it("has none unless it is asked for, or while the select is disabled", async () => {
    expect(clearOf(setUp(formWith("", chosen("bgo"))))).to.equal(null);
    const it = setUp(`<fieldset>${formWith("", chosen("bgo"))}</fieldset>`, { clearable: true });
    it.root.disabled = true;
    await until(() => !clearOf(it));
  });

  it("posts an empty value from a select that has no empty option, until a reset", async () => {
    const it = setUp(formWith("required", optionsOf("Oslo", "Cork")), { clearable: true });
    await click(clearOf(it));
    expect([new FormData(it.root).get("port"), it.root.checkValidity()]).to.deep.equal(["", false]);
    it.root.reset();
    await it.shows("Oslo");
    expect(it.select.length).to.equal(2);
  });

  it("goes back to an empty option that is disabled", async () => {
    const it = setUp(formWith("", chosen("bgo").replace('""', '"" disabled')), { clearable: true });
    await click(it.input);
    await press("Backspace", "Enter");
    expect([it.select.selectedIndex, it.events]).to.deep.equal([0, oneChoice]);
  });

  it("is reached with Right and not with Tab, and leaves a locked choice", async () => {
    const it = setUp(formWith("multiple", chosen("aes", "kwl", "ler")), { clearable: true });
    it.input.focus();
    await press("Tab");
    expect(document.activeElement.ariaLabel).to.equal("After");
    await press("Shift+Tab", "ArrowRight", "Enter");
    expect([it.values(), it.events, it.posts]).to.deep.equal([["kwl"], oneChoice, []]);
  });
});

describe("attachSelect with max", () => {
  it("refuses more and says so, until a choice is dropped", async () => {
    const it = setUp(formWith("multiple", chosen("aes")), { max: 2, maxText: "Høyst {max}" });
    await it.choose("Bergen");
    expect([it.message(), it.row("Lerwick").ariaDisabled, it.row("Bergen").ariaDisabled]).to.deep.equal([
      "Høyst 2",
      "true",
      null,
    ]);
    await it.choose("Lerwick");
    await type("lerwick");
    await press("Enter", "Tab");
    expect([it.values(), it.events]).to.deep.equal([["aes", "bgo"], oneChoice]);
    await it.choose("Ålesund");
    expect(it.message()).to.equal("");
    await it.choose("Lerwick");
    expect(it.values()).to.deep.equal(["bgo", "ler"]);
  });

  it("keeps what the server chose beyond it, and means nothing to a single select", async () => {
    expect(setUp(formWith("multiple", chosen("aes", "bgo")), { max: 1 }).chips()).to.have.length(2);
    const it = setUp(formWith("", chosen("aes")), { max: 1 });
    await it.choose("Bergen");
    expect(it.values()).to.deep.equal(["bgo"]);
  });
});
