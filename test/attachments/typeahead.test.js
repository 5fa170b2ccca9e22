import { expect } from "chai";
import { attachTypeahead } from "skerry/attachments";
import { mount } from "../support/dom.js";
import { createCtx, dispatchKey, focusedText, trail } from "./support.js";

/** Mounts a list whose first item has the focus. An entry is a button's text, or markup. */
function listOf(...entries) {
  const list = mount(
    `<div>${entries.map((entry) => (entry[0] === "<" ? entry : `<button>${entry}</button>`)).join("")}</div>`,
  );
  const ctx = createCtx();
  attachTypeahead(ctx, list, ":scope > *");
  list.firstChild.focus();
  return { list, ctx };
}

/** Types with events that carry their own time, since real keys are as slow as the machine. */
function typeAt(time, keys) {
  return [...keys].map((key) => {
    const event = new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true });
    Object.defineProperty(event, "timeStamp", { value: time });
    document.activeElement.dispatchEvent(event);
    return focusedText();
  });
}

it("goes round the items that begin with a repeated letter", async () => {
  listOf("Apple", "Banana", "Cherry", "Blueberry");
  expect(await trail(["b", "b", "b"])).to.eql(["Banana", "Blueberry", "Banana"]);
});

it("narrows with several letters, and stays on an item that still matches", () => {
  listOf("Apple", "Banana", "Blackberry", "Blueberry");
  expect(typeAt(5000, "blue")).to.eql(["Banana", "Blackberry", "Blueberry", "Blueberry"]);
});

it("finds a name that begins with a doubled letter", () => {
  listOf("Zug", "Aachen", "Arles", "Aarhus");
  expect(typeAt(5000, "aac").at(-1)).to.equal("Aachen");
});

it("begins again after a pause, or another key", () => {
  listOf("Apple", "Banana", "Cherry");
  expect([...typeAt(5000, "b"), ...typeAt(6100, "c")]).to.eql(["Banana", "Cherry"]);
  expect(typeAt(6200, ["ArrowUp", "a"]).at(-1)).to.equal("Apple");
});

const spellings = {
  e: "Évora",
  É: "elche",
  lodz: "Łódź",
  ore: "Øresund",
  strass: "Straße",
  i: "İzmir",
  αθη: "Αθήνα",
  ж: "Жуковка",
  "(": "(none)",
};
for (const [typed, name] of Object.entries(spellings)) {
  it(`finds ${name} by ${typed}`, () => {
    listOf("Zug", "Strasbourg", "Lodi", "Orlando", name);
    expect(typeAt(5000, typed).at(-1)).to.equal(name);
  });
}

it("takes a space inside a name, and leaves any other to the item", () => {
  listOf("Apple", "Newark", "New\n   York");
  expect(dispatchKey(document.activeElement, " ")).to.equal(true);
  expect(typeAt(5000, "new y").at(-1)).to.contain("York");
  typeAt(performance.now() + 10_000, "a");
  expect(dispatchKey(document.activeElement, " ")).to.equal(true);
});

it("reads a label, and not an icon", () => {
  listOf(
    "Apple",
    `<button><i aria-hidden="true">star</i> Keep</button>`,
    `<button aria-label="Send">→</button>`,
    `<button data-label="Tea">A cup</button>`,
  );
  expect([typeAt(5000, "k"), typeAt(7000, "s"), typeAt(9000, "t")].flat()).to.eql([
    "star Keep",
    "→",
    "A cup",
  ]);
});

it("skips disabled and hidden items, and focuses plain elements", async () => {
  listOf("Apple", "<button disabled>B1</button>", "<button hidden>B2</button>", "<span>B3</span>");
  expect(await trail(["b"])).to.eql(["B3"]);
});

it("stays put when nothing matches", async () => {
  listOf("Apple", "Banana");
  expect(await trail(["x"])).to.eql(["Apple"]);
});

it("leaves shortcuts, IME keys and text fields alone", async () => {
  const { list } = listOf("Apple", "Banana", "<input>");
  for (const flag of ["ctrlKey", "altKey", "metaKey", "isComposing"])
    dispatchKey(list.firstChild, "b", { [flag]: true });
  expect(focusedText()).to.equal("Apple");
  list.lastChild.focus();
  expect(await trail(["b"], () => document.activeElement.value)).to.eql(["b"]);
});

it("stops at cleanup", async () => {
  listOf("Apple", "Banana").ctx.dispose();
  expect(await trail(["b"])).to.eql(["Apple"]);
});

it("names a missing container", () => {
  expect(() => attachTypeahead(createCtx(), null, "a")).to.throw(
    "attachTypeahead: expected the container element",
  );
});
