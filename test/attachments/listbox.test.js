import { sendKeys } from "@web/test-runner-commands";
import { expect } from "chai";
import { atom } from "nanostores";
import { attachListbox } from "skerry/attachments";
import { click, mount, nextTask, until } from "../support/dom.js";
import {
  byText,
  countWritten,
  createCtx,
  dispatchKey,
  expectAccessible,
  focusedText,
  morph,
  press,
  textsOf,
  trail,
} from "./support.js";

const fruit = "<li>Apple</li><li>Banana</li><li>Cherry</li><li>Date</li>";
const list = (content = fruit, attributes = "") => `<ul aria-label="Fruit" ${attributes}>${content}</ul>`;
const selected = () => textsOf(document.body, "[aria-selected=true]");

/** Mounts a listbox between two buttons, and tabs into it. `state` reads "focused:value". */
async function enter(markup = list(), options = {}) {
  const listbox = mount(`<div><button>Before</button>${markup}<button>After</button></div>`).children[1];
  const ctx = createCtx();
  const { $value } = attachListbox(ctx, listbox, options);
  byText("Before").focus();
  await press("Tab");
  return { listbox, ctx, $value, state: () => `${focusedText()}:${$value.get()}` };
}

function testRows(rows, options) {
  for (const [name, [keys, expected]] of Object.entries(rows)) {
    it(name, async () => {
      const { state, $value } = await enter(list(), options);
      expect((await trail(keys, state)).join(" ")).to.equal(expected);
      expect(`${selected()}`).to.equal(`${$value.get()}`);
    });
  }
}

describe("a single-select listbox", () => {
  testRows({
    "Down selects the next option": [["ArrowDown", "ArrowDown"], "Banana:Banana Cherry:Cherry"],
    "Up selects the one before": [["End", "ArrowUp"], "Date:Date Cherry:Cherry"],
    "Home and End select the ends, where arrows stop": [
      ["End", "ArrowDown", "Home", "ArrowUp"],
      "Date:Date Date:Date Apple:Apple Apple:Apple",
    ],
    "Page Down and Page Up jump": [["PageDown", "PageUp"], "Date:Date Apple:Apple"],
    "Space selects, and does not deselect": [["Space", "Space"], "Apple:Apple Apple:Apple"],
    "Enter selects": [["Enter"], "Apple:Apple"],
    "a letter selects by name": [["c"], "Cherry:Cherry"],
    "Right and Left do nothing": [["ArrowRight", "ArrowLeft"], "Apple: Apple:"],
    "Tab passes through without selecting": [["Tab", "Shift+Tab"], "After: Apple:"],
  });

  it("starts from the markup, at the selected option", async () => {
    const { state, listbox } = await enter(
      list(`<li data-value="a">Apple</li><li data-value="b" aria-selected="true">Banana</li>`),
    );
    expect(state()).to.equal("Banana:b");
    expect(byText("Apple").ariaSelected).to.equal("false");
    await expectAccessible(listbox);
  });

  it("fills an empty atom from the markup, and otherwise follows the atom", async () => {
    const markup = list(`<li aria-selected="true">Apple</li><li>Banana</li>`);
    const [$empty, $full] = [atom(""), atom("Banana")];
    attachListbox(createCtx(), mount(markup), { $value: $empty });
    attachListbox(createCtx(), mount(markup), { $value: $full });
    expect([$empty.get(), selected()]).to.eql(["Apple", ["Apple", "Banana"]]);
    $empty.set("");
    await nextTask();
    expect([$empty.get(), selected()]).to.eql(["", ["Banana"]]);
  });

  it("selects on a click, and fires change only for the person's changes", async () => {
    const { listbox, $value, state } = await enter();
    const changes = [];
    listbox.parentNode.addEventListener("change", () => changes.push($value.get()));
    await click(byText("Cherry"));
    await click(byText("Cherry"));
    expect(state()).to.equal("Cherry:Cherry");
    $value.set("Date");
    expect([changes, selected()]).to.eql([["Cherry"], ["Date"]]);
  });

  for (const [direction, forward, back] of [
    ["ltr", "ArrowRight", "ArrowLeft"],
    ["rtl", "ArrowLeft", "ArrowRight"],
  ]) {
    it(`moves sideways when horizontal, in ${direction} text`, async () => {
      await enter(list(fruit, `aria-orientation="horizontal" dir="${direction}"`));
      expect(await trail([forward, "ArrowDown", back])).to.eql(["Banana", "Banana", "Apple"]);
    });
  }

  it("visits an aria-disabled option without selecting it, and skips a hidden one", async () => {
    const { state } = await enter(
      list(`<li aria-selected="true">A</li><li aria-disabled="true">B</li><li hidden>C</li><li>D</li>`),
    );
    expect(await trail(["ArrowDown", "Space", "ArrowDown"], state)).to.eql(["B:A", "B:A", "D:D"]);
    await click(byText("B"));
    expect(state()).to.equal("B:D");
  });

  for (const attribute of ["aria-disabled", "aria-readonly"]) {
    it(`refuses changes while ${attribute}`, async () => {
      const { state } = await enter(list(fruit, `${attribute}="true"`));
      expect(await trail(["ArrowDown", "Space"], state)).to.eql(["Banana:", "Banana:"]);
    });
  }

  it("tells apart options with the same value", async () => {
    await enter(list(`<li data-value="x">A</li><li data-value="x">B</li>`));
    expect(await trail(["Space", "ArrowDown"], () => `${selected()}`)).to.eql(["A", "B"]);
  });

  it("keeps odd values as text", async () => {
    const { $value } = await enter(
      list(`<li data-value="">Any</li><li data-value='"]<b>'>Odd</li><li>\n Two\n  words </li>`),
    );
    expect(selected()).to.eql(["Any"]);
    expect(await trail(["ArrowDown", "ArrowDown", "Home"], () => $value.get())).to.eql([
      '"]<b>',
      "Two words",
      "",
    ]);
  });

  it("leaves shortcuts and IME keys alone", async () => {
    const { state } = await enter();
    for (const flag of ["ctrlKey", "altKey", "metaKey", "isComposing"]) {
      for (const key of ["ArrowDown", "Enter", "b"])
        expect(dispatchKey(byText("Apple"), key, { [flag]: true })).to.equal(true);
    }
    expect(state()).to.equal("Apple:");
  });

  it("scrolls the focused option into view", async () => {
    const { listbox } = await enter(
      list(`${"<li>Some</li>".repeat(30)}<li>Last</li>`, 'style="height: 60px; overflow: auto"'),
    );
    await press("End");
    expect(byText("Last").getBoundingClientRect().bottom).to.be.closeTo(
      listbox.getBoundingClientRect().bottom,
      2,
    );
    await expectAccessible(listbox);
  });
});

describe("a multi-select listbox", () => {
  const all = "Apple,Banana,Cherry,Date";
  testRows(
    {
      "arrows and letters only move": [["ArrowDown", "End", "c"], "Banana: Date: Cherry:"],
      "Space toggles": [["Space", "Space"], "Apple:Apple Apple:"],
      "Enter toggles, and values keep the list's order": [
        ["End", "Enter", "Home", "Enter"],
        "Date: Date:Date Apple:Date Apple:Apple,Date",
      ],
      "Shift+Down moves and toggles": [
        ["Shift+ArrowDown", "Shift+ArrowDown"],
        "Banana:Banana Cherry:Banana,Cherry",
      ],
      "Shift+Up moves and toggles, but not at the end": [
        ["Space", "ArrowDown", "Shift+ArrowUp", "Shift+ArrowUp"],
        "Apple:Apple Banana:Apple Apple: Apple:",
      ],
      "Shift+Space selects from the last choice": [
        ["Space", "End", "Shift+Space"],
        `Apple:Apple Date:Apple Date:${all}`,
      ],
      "Ctrl+Shift+End selects to the end": [
        ["ArrowDown", "Control+Shift+End"],
        "Banana: Date:Banana,Cherry,Date",
      ],
      "Ctrl+Shift+Home selects to the start": [
        ["ArrowDown", "Control+Shift+Home"],
        "Banana: Apple:Apple,Banana",
      ],
      "Ctrl+A selects all, and then none": [["Control+a", "Control+a"], `Apple:${all} Apple:`],
      "Space after a letter still toggles": [["c", "Space"], "Cherry: Cherry:Cherry"],
    },
    { multiple: true },
  );

  it("starts from the markup, at the first selected option", async () => {
    const { $value, listbox } = await enter(
      list(
        `<li>A</li><li aria-selected="true">B</li><li aria-selected="true">C</li>`,
        'aria-multiselectable="true"',
      ),
    );
    expect([focusedText(), $value.get()]).to.eql(["B", ["B", "C"]]);
    await expectAccessible(listbox);
  });

  it("is implied by an atom that holds a list, and keeps values whose option is absent", async () => {
    const { listbox, $value } = await enter(list(), { $value: atom(["Kiwi"]) });
    await press("Space");
    expect([listbox.ariaMultiSelectable, $value.get()]).to.eql(["true", ["Apple", "Kiwi"]]);
  });

  it("toggles on a click, and selects a range with Shift, less disabled options", async () => {
    const { $value } = await enter(list(), { multiple: true });
    byText("Cherry").ariaDisabled = "true";
    await click(byText("Banana"));
    await sendKeys({ down: "Shift" });
    await click(byText("Date"));
    await sendKeys({ up: "Shift" });
    expect($value.get()).to.eql(["Banana", "Date"]);
    await click(byText("Banana"));
    expect($value.get()).to.eql(["Date"]);
  });
});

describe("a listbox's markup", () => {
  const groupings = {
    "nested lists": list(
      `<li><span>Sweet</span><ul><li>Apple</li></ul></li><li><hr></li><li><span>Sour</span><ul><li>Lime</li></ul></li>`,
    ),
    "lists in wrappers that have roles": list(
      `<li role="presentation"><span>Sweet</span><ul><li>Apple</li></ul></li>
      <div role="group" aria-labelledby="sour"><span id="sour">Sour</span><ul><li>Lime</li></ul></div>`,
    ),
    "labelled groups": `<div aria-label="Fruit"><ul aria-labelledby="sweet"><li id="sweet">Sweet</li><li>Apple</li></ul>
      <div role="group" aria-labelledby="sour"><div id="sour">Sour</div><div>Lime</div></div></div>`,
  };
  for (const [name, markup] of Object.entries(groupings)) {
    it(`may have ${name}, whose labels are no options`, async () => {
      const { listbox, state } = await enter(markup);
      expect(textsOf(listbox, "[role=option]")).to.eql(["Apple", "Lime"]);
      const labels = [...listbox.querySelectorAll("[role=group]")].map(
        (group) => document.getElementById(group.getAttribute("aria-labelledby")).textContent,
      );
      expect(labels).to.eql(["Sweet", "Sour"]);
      expect(await trail(["ArrowDown"], state)).to.eql(["Lime:Lime"]);
      await expectAccessible(listbox);
    });
  }

  it("may be empty, and filled later", async () => {
    const { listbox, $value } = await enter(list(""));
    expect(focusedText()).to.equal("After");
    listbox.innerHTML = `<li>Kiwi</li><li aria-selected="true">Lime</li>`;
    await until(() => $value.get() === "Lime");
    expect(await trail(["Shift+Tab"])).to.eql(["Lime"]);
  });

  it("may have only disabled options", async () => {
    await enter(list("<li disabled>A</li><li disabled>B</li>"));
    if (focusedText() !== "After") await press("ArrowDown", "Space", "Tab");
    expect([focusedText(), selected()]).to.eql(["After", []]);
  });

  it("may lose the focused option", async () => {
    const { state } = await enter();
    await press("ArrowDown");
    byText("Banana").remove();
    await until(() => state() === "Cherry:Banana");
  });

  it("may be replaced, and keeps the person's choice", async () => {
    const { listbox, state } = await enter();
    await press("ArrowDown");
    listbox.innerHTML = `<li aria-selected="true">Apple</li><li>Banana</li>`;
    await nextTask();
    expect([state(), selected()]).to.eql(["Banana:Banana", ["Banana"]]);
  });

  it("gets its state back after a morph", async () => {
    const { listbox, ctx, state } = await enter();
    await press("ArrowDown");
    morph(listbox, list());
    ctx.rerun();
    expect([listbox.role, selected()]).to.eql(["listbox", ["Banana"]]);
    expect(await trail(["ArrowDown"], state)).to.eql(["Cherry:Cherry"]);
  });

  it("is left alone after cleanup", async () => {
    const { listbox, ctx, $value } = await enter();
    ctx.dispose();
    const written = await countWritten(listbox, async () => {
      $value.set("Date");
      await press("ArrowDown");
    });
    expect([written, $value.lc]).to.eql([0, 0]);
  });

  it("is named when missing", () => {
    expect(() => attachListbox(createCtx(), null)).to.throw("attachListbox: expected the listbox element");
  });

  it("gets two writes for a key, with 10,000 options", async () => {
    const { listbox } = await enter(
      list(Array.from({ length: 10_000 }, (_, index) => `<li>${index}</li>`).join("")),
    );
    for (const key of ["ArrowDown", "End", "5"])
      expect(await countWritten(listbox, () => press(key))).to.equal(2);
  });
});
