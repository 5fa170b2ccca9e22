import { expect } from "chai";
import { attachRovingFocus } from "skerry/attachments";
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

const abc = "<button>A</button><button>B</button><button>C</button>";
const stops = (group) => textsOf(group, '[tabindex="0"]');

/** Mounts a group between two buttons, and tabs into it. */
async function enter(markup, items = "button", options = {}) {
  const group = mount(`<div><button>Before</button>${markup}<button>After</button></div>`).children[1];
  const ctx = createCtx();
  attachRovingFocus(ctx, group, items, options);
  byText("Before").focus();
  await press("Tab");
  return { group, ctx };
}

const toolbar = (content = abc, attributes = "") =>
  `<div role="toolbar" aria-label="Edit" ${attributes}>${content}</div>`;

describe("a toolbar", () => {
  const rows = {
    "Right moves on, and round": [["ArrowRight", "ArrowRight", "ArrowRight"], "B C A"],
    "Left moves back, and round": [["ArrowLeft", "ArrowLeft"], "C B"],
    "End and Home go to the ends": [["End", "End", "Home"], "C C A"],
    "Up and Down do nothing": [["ArrowDown", "ArrowUp"], "A A"],
    "Tab leaves, and comes back to the last item used": [
      ["ArrowRight", "Tab", "Shift+Tab", "Shift+Tab"],
      "B After B Before",
    ],
  };
  for (const [name, [keys, expected]] of Object.entries(rows)) {
    it(name, async () => {
      const { group } = await enter(toolbar());
      expect((await trail(keys)).join(" ")).to.equal(expected);
      expect(stops(group)).to.have.length(1);
    });
  }

  it("is accessible", async () => {
    await expectAccessible((await enter(toolbar())).group);
  });

  for (const attributes of ['dir="rtl"', 'style="direction: rtl"']) {
    it(`follows the text's direction with ${attributes}`, async () => {
      await enter(toolbar(abc, attributes));
      expect(await trail(["ArrowLeft", "ArrowRight", "End", "Home"])).to.eql(["B", "A", "C", "A"]);
    });
  }

  it("follows aria-orientation", async () => {
    await enter(toolbar(abc, 'aria-orientation="vertical"'));
    expect(await trail(["ArrowRight", "ArrowDown", "ArrowUp"])).to.eql(["A", "B", "A"]);
  });

  it("takes orientation and loop from the options", async () => {
    await enter(toolbar(), "button", { orientation: "both", loop: false });
    expect(await trail(["ArrowUp", "ArrowDown", "ArrowRight", "ArrowRight"])).to.eql(["A", "B", "C", "C"]);
  });

  it("tells onFocus of keys, clicks and script", async () => {
    const calls = [];
    await enter(toolbar(), "button", { onFocus: (item, index) => calls.push(item.textContent + index) });
    await press("ArrowRight");
    await click(byText("C"));
    byText("A").focus();
    expect(calls).to.eql(["A0", "B1", "C2", "A0"]);
  });

  it("takes elements for items", async () => {
    const group = mount(toolbar());
    attachRovingFocus(createCtx(), group, [byText("A"), byText("C")]);
    byText("A").focus();
    expect(await trail(["ArrowRight"])).to.eql(["C"]);
    expect(byText("B").hasAttribute("tabindex")).to.equal(false);
  });

  it("skips disabled and hidden items, but not aria-disabled ones", async () => {
    await enter(
      toolbar(`<button disabled>A</button><button>B</button><button hidden>C</button>
        <button style="visibility: hidden">D</button><span inert><button>E</button></span>
        <button aria-disabled="true">F</button>`),
    );
    expect(await trail(["ArrowRight", "ArrowRight", "End", "Home"])).to.eql(["F", "B", "F", "B"]);
  });

  it("leaves shortcuts and IME keys alone", async () => {
    await enter(toolbar());
    for (const flag of ["ctrlKey", "altKey", "metaKey", "isComposing"]) {
      expect(dispatchKey(byText("A"), "ArrowRight", { [flag]: true }), flag).to.equal(true);
    }
    expect(focusedText()).to.equal("A");
  });

  it("is not moved by a nested widget's keys", async () => {
    await enter(toolbar(`<span id="inner"><button>A</button><button>B</button></span><button>C</button>`));
    attachRovingFocus(createCtx(), document.getElementById("inner"), "button");
    expect(await trail(["ArrowRight", "ArrowRight"])).to.eql(["B", "A"]);
  });

  it("leaves a text field its caret keys, and moves on with Down", async () => {
    const { group } = await enter(toolbar(`<input aria-label="Find" value="abc">${abc}`), "input,button");
    const input = group.firstChild;
    const keys = ["End", "ArrowRight", "ArrowLeft", "Home", "ArrowLeft"];
    expect(await trail(keys, () => document.activeElement.selectionStart)).to.eql([3, 3, 2, 0, 0]);
    expect(await trail(["ArrowDown"])).to.eql(["A"]);
    expect(input.value).to.equal("abc");
  });

  it("leaves the caret keys to a field inside an item's shadow root", async () => {
    const field = `<span><template shadowrootmode="open" shadowrootdelegatesfocus><input value="abc"></template></span>`;
    const { group } = await enter(toolbar(field + abc), "span,button");
    const input = group.firstChild.shadowRoot.firstChild;
    expect(await trail(["End", "ArrowLeft"], () => input.selectionStart)).to.eql([3, 2]);
    expect(await trail(["ArrowDown"])).to.eql(["A"]);
  });

  it("does not come back to a field that keeps every arrow", async () => {
    const { group } = await enter(
      toolbar(`<button>A</button><input type="number" aria-label="Size" value="1"><button>B</button>`),
      "input,button",
    );
    await press("ArrowRight", "ArrowUp");
    expect(group.querySelector("input").value).to.equal("2");
    expect(await trail(["Tab", "Shift+Tab", "End"])).to.eql(["After", "A", "B"]);
  });

  it("is named when missing", () => {
    expect(() => attachRovingFocus(createCtx(), null, "button")).to.throw(
      "attachRovingFocus: expected the container element",
    );
  });

  it("works in a shadow root", async () => {
    const root = mount("<div></div>").attachShadow({ mode: "open" });
    root.innerHTML = toolbar();
    attachRovingFocus(createCtx(), root.firstChild, "button");
    root.querySelector("button").focus();
    await press("ArrowRight");
    expect(stops(root)).to.eql(["B"]);
    root.activeElement.remove();
    await until(() => root.activeElement?.textContent === "C");
  });
});

describe("the tab stop", () => {
  it("starts on the item focused before the code arrived", () => {
    const group = mount(toolbar());
    byText("C").focus();
    attachRovingFocus(createCtx(), group, "button");
    expect(stops(group)).to.eql(["C"]);
  });

  it("starts on the selected item", async () => {
    await enter(
      `<div role="tablist"><button role="tab">A</button><button role="tab" aria-selected="true">B</button></div>`,
    );
    expect(focusedText()).to.equal("B");
  });

  const ways = {
    removed: (item) => item.remove(),
    disabled: (item) => item.toggleAttribute("disabled"),
    hidden: (item) => item.toggleAttribute("hidden"),
  };
  for (const [way, take] of Object.entries(ways)) {
    it(`passes to a neighbour, with the focus, when its item is ${way}`, async () => {
      const { group } = await enter(toolbar());
      await press("ArrowRight");
      take(byText("B"));
      await until(() => focusedText() === "C");
      take(byText("C"));
      await until(() => focusedText() === "A");
      expect(stops(group)).to.eql(["A"]);
    });
  }

  it("takes no focus from elsewhere when its item goes", async () => {
    const { group } = await enter(toolbar());
    await press("Tab");
    byText("A").remove();
    await until(() => stops(group)[0] === "B");
    expect(focusedText()).to.equal("After");
  });

  it("is found by Tab after CSS hid its item", async () => {
    await enter(toolbar());
    await press("Shift+Tab");
    mount("<style>[role=toolbar] > :first-child { display: none }</style>");
    expect(await trail(["Tab"])).to.eql(["B"]);
  });

  it("takes in items added later", async () => {
    const { group } = await enter(toolbar());
    group.insertAdjacentHTML("afterbegin", "<button>New</button>");
    await until(() => byText("New").tabIndex === -1);
    expect(await trail(["ArrowLeft"])).to.eql(["New"]);
  });

  for (const [name, content] of [
    ["empty", ""],
    ["all disabled", "<button disabled>A</button>"],
  ]) {
    it(`is passed over while the list is ${name}`, async () => {
      const { group } = await enter(toolbar(content));
      expect(focusedText()).to.equal("After");
      group.insertAdjacentHTML("beforeend", "<button>New</button>");
      expect(await trail(["Shift+Tab", "ArrowRight"])).to.eql(["New", "New"]);
    });
  }

  it("is put back after a morph", async () => {
    const { group, ctx } = await enter(toolbar());
    await press("End");
    morph(group, toolbar());
    ctx.rerun();
    expect([...group.children].map((item) => item.tabIndex)).to.eql([-1, -1, 0]);
  });

  it("is no longer kept after cleanup", async () => {
    const { group, ctx } = await enter(toolbar());
    ctx.dispose();
    group.insertAdjacentHTML("beforeend", "<button>New</button>");
    await nextTask();
    expect(await trail(["ArrowRight", "Tab"])).to.eql(["A", "New"]);
    expect(byText("New").hasAttribute("tabindex")).to.equal(false);
  });

  it("moves with two writes in a list of 10,000", async () => {
    const { group } = await enter(toolbar("<p>Item</p>".repeat(10_000)), "p");
    for (const key of ["ArrowRight", "End"]) expect(await countWritten(group, () => press(key))).to.equal(2);
  });
});

describe("a radio group", () => {
  const radios = (tag, checked) =>
    ["S", "M", "L"]
      .map((size) => `<${tag} role="radio" aria-checked="${size === checked}">${size}</${tag}>`)
      .join("");
  const groupOf = (content, attributes = "") =>
    `<div role="radiogroup" aria-label="Size" ${attributes}>${content}</div>`;
  const state = () => `${focusedText()}:${textsOf(document.body, "[aria-checked=true]")}`;

  it("is entered at the checked radio", async () => {
    const { group } = await enter(groupOf(radios("span", "M")), "[role=radio]");
    expect(state()).to.equal("M:M");
    await expectAccessible(group);
  });

  for (const tag of ["span", "button"]) {
    it(`checks the focused <${tag}> on Space, with one click`, async () => {
      const { group } = await enter(groupOf(radios(tag)), "[role=radio]");
      let clicks = 0;
      group.addEventListener("click", () => clicks++);
      expect(state()).to.equal("S:");
      expect(await trail(["Space"], state)).to.eql(["S:S"]);
      expect(clicks).to.equal(1);
    });
  }

  it("checks the radio that any arrow moves to", async () => {
    await enter(groupOf(radios("span", "M")), "[role=radio]");
    const keys = ["ArrowRight", "ArrowDown", "ArrowLeft", "ArrowUp"];
    expect(await trail(keys, state)).to.eql(["L:L", "S:S", "L:L", "M:M"]);
  });

  it("swaps Left and Right, but not Up and Down, in right-to-left text", async () => {
    await enter(groupOf(radios("span", "S"), 'dir="rtl"'), "[role=radio]");
    expect(await trail(["ArrowLeft", "ArrowDown"], state)).to.eql(["M:M", "L:L"]);
  });

  it("checks a clicked radio, unless it is aria-disabled", async () => {
    await enter(groupOf(radios("span", "S")), "[role=radio]");
    byText("M").ariaDisabled = "true";
    await click(byText("L"));
    expect(await trail(["ArrowLeft", "Space"], state)).to.eql(["M:L", "M:L"]);
  });

  it("checks with two writes in a group of 10,000", async () => {
    const { group } = await enter(
      groupOf('<p role="radio" aria-checked="false">Size</p>'.repeat(10_000)),
      "p",
    );
    expect(await countWritten(group, () => press("ArrowDown"))).to.equal(2);
  });

  it("checks native radios", async () => {
    const { group } = await enter(
      groupOf(`<input type="radio" name="size" value="S" checked><input type="radio" name="size" value="M">`),
      "input",
    );
    expect(await trail(["ArrowRight"], () => group.querySelector(":checked").value)).to.eql(["M"]);
  });

  it("is passed over without checking in a toolbar", async () => {
    await enter(toolbar(`${groupOf(radios("button", "S"))}<button>A</button>`));
    const keys = ["ArrowRight", "Space", "ArrowRight", "Enter", "ArrowRight"];
    expect(await trail(keys, state)).to.eql(["M:S", "M:M", "L:M", "L:L", "A:L"]);
  });
});

describe("a grid", () => {
  const row = (number) =>
    `<tr>${["a", "b", "c"].map((column) => `<td>${column}${number}</td>`).join("")}</tr>`;
  const grid = (attributes = "") =>
    `<table role="grid" aria-label="Seats" style="border-collapse: collapse" border="1" ${attributes}>
      ${Array.from({ length: 13 }, (_, index) => row(index + 1)).join("")}</table>`;

  const rows = {
    "Right and Left stay in the row": [
      ["ArrowLeft", "ArrowRight", "ArrowRight", "ArrowRight"],
      "a1 b1 c1 c1",
    ],
    "Down and Up stay in the column": [["ArrowRight", "ArrowDown", "ArrowUp", "ArrowUp"], "b1 b2 b1 b1"],
    "End and Home go to the ends of the row": [["ArrowDown", "End", "Home"], "a2 c2 a2"],
    "Ctrl+End and Ctrl+Home go to the corners": [["Control+End", "Control+Home"], "c13 a1"],
    "Page Down and Page Up move ten rows": [["PageDown", "PageDown", "PageUp", "PageUp"], "a11 a13 a3 a1"],
  };
  for (const [name, [keys, expected]] of Object.entries(rows)) {
    it(name, async () => {
      await enter(grid(), "td");
      expect((await trail(keys)).join(" ")).to.equal(expected);
    });
  }

  it("follows right-to-left text, and is accessible", async () => {
    const { group } = await enter(grid('dir="rtl"'), "td");
    expect(await trail(["ArrowLeft", "ArrowDown", "ArrowRight", "End"])).to.eql(["b1", "b2", "a2", "c2"]);
    await expectAccessible(group);
  });

  it("follows a CSS layout, past disabled items and into a span", async () => {
    await enter(
      `<div style="display: grid; grid-template-columns: 1fr 1fr">${abc}<button disabled>D</button>
        <button style="grid-column: span 2">E</button></div>`,
      "button",
      { orientation: "grid" },
    );
    expect(await trail(["ArrowRight", "ArrowDown", "ArrowUp"])).to.eql(["B", "E", "C"]);
  });
});
