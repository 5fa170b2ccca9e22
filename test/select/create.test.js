import { expect } from "chai";
import { expectAccessible, press, type } from "../attachments/support.js";
import { click, until } from "../support/dom.js";
import { formWith, holdRequests, oneChoice, optionsOf, ports, setUp } from "./support.js";

function paste(input, text) {
  // Firefox empties the `clipboardData` of an event that a script makes.
  const event = new Event("paste", { bubbles: true, cancelable: true });
  event.clipboardData = { getData: () => text };
  input.focus();
  return !input.dispatchEvent(event);
}

async function typeIn(text, attributes = "", options = {}, markup = ports) {
  const it = setUp(formWith(attributes, markup), { create: true, ...options });
  await click(it.input);
  await type(text);
  return it;
}

describe("attachSelect with create", () => {
  it("offers text that names no option, and posts it as it was typed", async () => {
    const it = await typeIn(" <b>Port  Ellen ");
    expect([it.offered(), it.message()]).to.deep.equal([["Add “<b>Port Ellen”"], ""]);
    // The contrast of the system's own highlight varies with the browser.
    it.listbox.firstChild.style.cssText = "color: black; background: white";
    await expectAccessible(it.root);
    await press("Enter");
    expect([it.values(), it.input.value, it.events]).to.deep.equal([
      ["<b>Port Ellen"],
      "<b>Port Ellen",
      oneChoice,
    ]);
    expect(it.root.querySelector("b")).to.equal(null);
  });

  it("guesses an option before the new text, which Up reaches", async () => {
    const it = await typeIn("Ber", "", { createText: "Ny: {label}" });
    expect([it.offered(), it.active()]).to.deep.equal([["Ny: Ber", "Bergen"], "Bergen"]);
    await press("ArrowUp", "Enter");
    expect(it.values()).to.deep.equal(["Ber"]);
  });

  it("does not offer blank text, or the name of an option, even a disabled one", async () => {
    for (const text of ["  ", "torshavn", "Kirkwall"]) {
      const it = await typeIn(text);
      expect(it.root.querySelector("[data-create]"), text).to.equal(null);
      await press("Escape");
    }
  });

  it("does not take text for the option that has it as its value", async () => {
    const it = await typeIn("tho");
    await it.choose("Add “tho”");
    expect([it.input.value, it.select.selectedOptions[0].text]).to.deep.equal(["tho", "tho"]);
  });

  it("creates nothing when the field is left", async () => {
    const it = await typeIn("Hull");
    await press("Tab");
    expect([it.select.length, it.events]).to.deep.equal([6, []]);
  });

  it("creates a tag once however often it is typed, until a reset", async () => {
    const it = await typeIn("red", "multiple");
    await press("Enter");
    await type("Red ");
    await press("Enter");
    expect([it.values(), it.events]).to.deep.equal([["red"], oneChoice]);
    it.root.reset();
    await until(() => it.select.length === 6 && !it.chips()[0]);
  });

  it("takes a pasted list in one change, with the options that it names", async () => {
    const it = await typeIn("bl", "multiple", {}, `${ports}${optionsOf("Washington, D.C.")}`);
    expect(paste(it.input, "ue, bergen,,red\r\nWashington, D.C.\nRED, Kirkwall\n")).to.equal(true);
    expect([it.values(), it.input.value, it.events]).to.deep.equal([
      ["bgo", "Washington, D.C.", "blue", "red"],
      "",
      oneChoice,
    ]);
  });

  it("leaves one pasted word, and a paste in a single select, to the field", () => {
    expect(paste(setUp(formWith("multiple"), { create: true }).input, "red")).to.equal(false);
    expect(paste(setUp(formWith(), { create: true }).input, "a, b")).to.equal(false);
  });

  it("stops a pasted list at max, and says so", () => {
    const it = setUp(formWith("multiple"), { create: true, max: 2 });
    paste(it.input, "a,b,c");
    expect([it.values(), it.message()]).to.deep.equal([["a", "b"], "Limit of 2 reached"]);
  });

  it("with src, creates only what the server does not know", async () => {
    const requests = holdRequests();
    const it = await typeIn("oslo", "multiple", { src: "/tags" }, "");
    expect(it.offered()).to.deep.equal([]);
    await press("Enter");
    (await requests.for("oslo")).answer([{ value: 7, label: "Oslo" }]);
    await until(() => it.chips()[0]);
    await type("new");
    await press("Enter");
    (await requests.for("new")).answer([]);
    await until(() => it.chips()[1]);
    await type("NEW");
    (await requests.for("NEW")).answer([]);
    await until(() => it.row("new"));
    expect([it.values(), it.offered()]).to.deep.equal([["7", "new"], ["new"]]);
  });
});
