import { expect } from "chai";
import { atom } from "nanostores";
import { attachCombobox } from "skerry/attachments";
import { click, mount, nextFrame, nextTask, until } from "../support/dom.js";
import {
  byText,
  countWritten,
  createCtx,
  dispatchKey,
  expectAccessible,
  focusedText,
  isShown,
  morph,
  press,
  textsOf,
  trail,
  type,
} from "./support.js";

const cities = `<li data-value="ber">Berlin</li><li data-value="brn">Bern</li><li data-value="mal">Málaga</li><li data-value="nyc">New York</li>`;

const page = (content = cities, attributes = "") => `<form>
  <label for="city">City</label><input id="city" ${attributes}><ul hidden>${content}</ul><button>Go</button></form>`;

/** Attaches to a mounted form. `state` reads "text|value|active option", with "-" for a closed list. */
function attach(form, options) {
  const [, input, listbox] = form.children;
  const ctx = createCtx();
  const { $value } = attachCombobox(ctx, input, listbox, options);
  const submitted = [];
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submitted.push($value.get());
  });
  const active = () =>
    document.getElementById(input.getAttribute("aria-activedescendant"))?.textContent ?? "";
  const state = () => {
    expect(input.ariaExpanded).to.equal(`${isShown(listbox)}`);
    return `${input.value}|${$value.get()}|${isShown(listbox) ? active() : "-"}`;
  };
  return {
    form,
    input,
    listbox,
    ctx,
    $value,
    state,
    submitted,
    offered: () => textsOf(listbox, "[role=option]:not([hidden])"),
  };
}

function setUp(markup = page(), options = {}) {
  const parts = attach(mount(markup), options);
  parts.input.focus();
  return parts;
}

describe("a combobox's keys", () => {
  const rows = {
    "Down opens at the first option, and moves on": [
      ["ArrowDown", "ArrowDown"],
      ["||Berlin", "||Bern"],
    ],
    "Up opens at the last option, and moves back": [
      ["ArrowUp", "ArrowUp"],
      ["||New York", "||Málaga"],
    ],
    "the arrows go round": [
      ["ArrowUp", "ArrowDown", "ArrowUp"],
      ["||New York", "||Berlin", "||New York"],
    ],
    "Alt+Down opens with no active option, and Alt+Up closes": [
      ["Alt+ArrowDown", "Alt+ArrowUp"],
      ["||", "||-"],
    ],
    "Page Down and Page Up jump": [
      ["ArrowDown", "PageDown", "PageUp"],
      ["||Berlin", "||New York", "||Berlin"],
    ],
    "Enter accepts the active option": [
      ["ArrowDown", "Enter"],
      ["||Berlin", "Berlin|ber|-"],
    ],
    "Tab accepts the active option": [
      ["ArrowDown", "Tab"],
      ["||Berlin", "Berlin|ber|-"],
    ],
    "Tab keeps free text": [
      ["b", "Tab"],
      ["b||", "b||-"],
    ],
    "Escape closes, and then clears": [
      ["b", "ArrowDown", "Escape", "Escape"],
      ["b||", "b||Berlin", "b||-", "||-"],
    ],
    "a letter goes back to the text": [
      ["ArrowDown", "m", "ArrowDown"],
      ["||Berlin", "m||", "m||Málaga"],
    ],
    "Backspace edits a choice, which drops the value": [
      ["ArrowDown", "Enter", "Backspace"],
      ["||Berlin", "Berlin|ber|-", "Berli||"],
    ],
    "it opens again at the chosen option, with all on offer": [
      ["m", "ArrowDown", "Enter", "ArrowDown", "ArrowDown"],
      ["m||", "m||Málaga", "Málaga|mal|-", "Málaga|mal|Málaga", "Málaga|mal|New York"],
    ],
    "it closes while nothing matches": [
      ["x", "ArrowDown", "Backspace"],
      ["x||-", "x||-", "||"],
    ],
  };
  for (const [name, [keys, expected]] of Object.entries(rows)) {
    it(name, async () => {
      const { state, submitted } = setUp();
      expect(await trail(keys, state)).to.eql(expected);
      expect(submitted).to.eql([]);
    });
  }

  for (const [key, caret] of Object.entries({ ArrowLeft: 1, ArrowRight: 2, Home: 0, End: 2 })) {
    it(`${key} goes back to the text and moves the caret`, async () => {
      const { state, input } = setUp();
      await press("b", "e", "ArrowDown", key);
      expect([state(), input.selectionStart]).to.eql(["be||", caret]);
    });
  }

  it("Tab passes over a list that scrolls", async () => {
    setUp(page(cities.repeat(30)));
    await press("Alt+ArrowDown", "Tab");
    expect(focusedText()).to.equal("Go");
  });

  it("Enter with no active option takes a name typed in full, and submits", async () => {
    const { state, submitted } = setUp();
    await type("malaga");
    await press("Enter");
    expect([state(), submitted]).to.eql(["Málaga|mal|-", ["mal"]]);
  });

  it("are the same in right-to-left text", async () => {
    const { state } = setUp(page(cities, 'dir="rtl"'));
    expect(await trail(["ArrowDown", "ArrowDown", "ArrowLeft"], state)).to.eql(["||Berlin", "||Bern", "||"]);
  });

  it("belong to the IME while it composes", async () => {
    const { state, input } = setUp();
    await press("ArrowDown");
    for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
      for (const key of ["Enter", "ArrowDown", "Escape"])
        expect(dispatchKey(input, key, init), key).to.equal(true);
    }
    expect(state()).to.equal("||Berlin");
  });

  it("do not accept an aria-disabled option", async () => {
    const { state } = setUp(page(`<li aria-disabled="true">Bern</li>`));
    expect(await trail(["ArrowDown", "Enter", "Tab"], state)).to.eql(["||Bern", "||Bern", "||-"]);
  });

  it("do nothing in a read-only field", async () => {
    const { state, input } = setUp(page(cities, 'readonly value="Bern"'));
    await click(input);
    expect(await trail(["ArrowDown", "Escape"], state)).to.eql(["Bern|brn|-", "Bern|brn|-"]);
  });

  it("write to three elements at most, with 10,000 options", async () => {
    const { form } = setUp(page(Array.from({ length: 10_000 }, (_, index) => `<li>${index}</li>`).join("")));
    for (const key of ["ArrowDown", "ArrowUp", "PageUp", "Enter"]) {
      expect(await countWritten(form, () => press(key))).to.be.within(2, 3);
    }
  });
});

describe("a combobox's filter", () => {
  const queries = {
    ER: ["Berlin", "Bern"],
    mala: ["Málaga"],
    " york  new": ["New York"],
    ".*": [],
    " ": ["Berlin", "Bern", "Málaga", "New York"],
  };
  for (const [query, expected] of Object.entries(queries)) {
    it(`offers ${expected.length} for "${query}"`, async () => {
      const { offered } = setUp();
      await type(query);
      expect(offered()).to.eql(expected);
    });
  }

  it("can be the page's own", async () => {
    const { offered } = setUp(page(), { filter: (option, query) => option.dataset.value === query });
    await type("nyc");
    expect(offered()).to.eql(["New York"]);
  });

  it("hides emptied groups, and leaves what the server hid", async () => {
    const { form, offered } = setUp(
      page(
        `<li><b>Spain</b><ul><li>Vigo</li></ul></li><li><b>Italy</b><ul><li>Rome</li><li hidden>Ostia</li></ul></li>`,
      ),
    );
    await press("r");
    expect([byText("Spain").checkVisibility(), byText("Italy").checkVisibility()]).to.eql([false, true]);
    await expectAccessible(form);
    await press("Backspace");
    expect([offered(), byText("Spain").checkVisibility()]).to.eql([["Vigo", "Rome"], true]);
  });

  it("can be the server's, which replaces the options", async () => {
    const { listbox, state } = setUp(page(""), { filter: false });
    expect(await trail(["x"], state)).to.eql(["x||-"]);
    listbox.innerHTML = cities;
    await until(() => state() === "x||");
    await press("ArrowDown");
    listbox.innerHTML = `<li data-value="osl">Oslo</li>`;
    await nextTask();
    expect([listbox.previousSibling.hasAttribute("aria-activedescendant"), state()]).to.eql([false, "x||"]);
    await press("ArrowDown", "Enter");
    listbox.innerHTML = cities;
    await nextTask();
    expect(state()).to.equal("Oslo|osl|-");
  });

  it("does not open for options that come after the person left", async () => {
    const { listbox, state } = setUp(page(""), { filter: false });
    await press("x", "Tab");
    listbox.innerHTML = cities;
    await nextTask();
    expect(state()).to.equal("x||-");
  });
});

describe("a combobox's value", () => {
  const starts = {
    "the selected option": [page(cities.replace('"brn"', '"brn" aria-selected="true"')), "", "Bern|brn|-"],
    "the field's text": [page(cities, 'value="Bern"'), "", "Bern|brn|-"],
    "free text": [page(cities, 'value="Oslo"'), "", "Oslo||-"],
    "the atom": [page(), "nyc", "New York|nyc|-"],
    "an atom and a text with no option": [page("", 'value="Oslo"'), "osl", "Oslo|osl|-"],
  };
  for (const [name, [markup, value, expected]] of Object.entries(starts)) {
    it(`starts from ${name}, and goes back to it on reset`, async () => {
      const { state, form, input } = setUp(markup, { $value: atom(value) });
      expect(state()).to.equal(expected);
      input.select();
      await press("m", "ArrowDown", "Tab");
      expect(state()).not.to.equal(expected);
      form.reset();
      await until(() => state() === expected);
    });
  }

  it("keeps text typed before the code arrived", async () => {
    const form = mount(page());
    form.city.focus();
    await type("ber");
    const { state, offered } = attach(form, { $value: atom("nyc") });
    expect([state(), offered()]).to.eql(["ber||", ["Berlin", "Bern"]]);
  });

  it("can be taken and emptied by a listener, as a field of tags does", async () => {
    const [$value, taken] = [atom(""), []];
    $value.listen((value) => value && taken.push(value) && $value.set(""));
    const { state } = setUp(page(), { $value });
    await press("m", "ArrowDown", "Enter");
    expect([state(), taken]).to.eql(["||-", ["mal"]]);
  });

  it("takes autofill without opening", () => {
    const { input, state } = attach(mount(page()));
    input.value = "Bern";
    input.dispatchEvent(new Event("input"));
    expect(state()).to.equal("Bern|brn|-");
  });

  it("is shown when set, as text, and fires no change", () => {
    const { $value, state, form } = setUp();
    let changes = 0;
    form.addEventListener("change", () => changes++);
    const states = ["mal", "<b>", ""].map((value) => {
      $value.set(value);
      return state();
    });
    expect([states, changes]).to.eql([["Málaga|mal|-", "<b>|<b>|-", "||-"], 0]);
  });

  it("is chosen with clicks, which leave the focus in the field", async () => {
    const { input, state, form, $value } = setUp();
    const changes = [];
    form.addEventListener("change", () => changes.push($value.get()));
    await click(input);
    await click(byText("Bern"));
    expect([state(), document.activeElement === input, changes]).to.eql(["Bern|brn|-", true, ["brn"]]);
  });

  it("lasts when the component is wired again, or copied by a page cache", async () => {
    const { ctx, form } = setUp();
    await press("ArrowUp", "Enter");
    ctx.dispose();
    expect(attach(form).state()).to.equal("New York|nyc|-");
    const copy = form.cloneNode(true);
    let changes = 0;
    copy.addEventListener("change", () => changes++);
    form.replaceWith(copy);
    expect([attach(copy).state(), changes]).to.eql(["New York|nyc|-", 0]);
  });

  it("lasts when wired again while another option is active", async () => {
    const { ctx, form } = setUp();
    await press("ArrowUp", "Enter", "ArrowUp", "ArrowUp");
    ctx.dispose();
    expect(attach(form).state()).to.equal("New York|nyc|-");
  });
});

describe("a combobox's markup", () => {
  it("is accessible when closed, open, active, empty and chosen", async () => {
    const { form } = setUp();
    await expectAccessible(form);
    for (const keys of [["b"], ["ArrowDown"], ["x"], ["Backspace", "ArrowDown", "Enter"]]) {
      await press(...keys);
      await expectAccessible(form);
    }
  });

  it("may lie inside the label", async () => {
    const [input, listbox] = mount(`<label>City <input><ul>${cities}</ul></label>`).children;
    attachCombobox(createCtx(), input, listbox);
    await click(input);
    await click(byText("Bern"));
    expect([input.value, isShown(listbox)]).to.eql(["Bern", false]);
  });

  it("gets its state back after a morph", async () => {
    const { form, ctx, state, offered } = setUp();
    await press("b", "ArrowDown");
    morph(form, page());
    ctx.rerun();
    await nextFrame();
    expect([state(), offered()]).to.eql(["b||Berlin", ["Berlin", "Bern"]]);
  });

  it("follows the page when that hides the list", async () => {
    const { listbox, input } = setUp();
    await press("ArrowDown");
    listbox.hidePopover();
    await until(() => input.ariaExpanded === "false");
    expect(input.hasAttribute("aria-activedescendant")).to.equal(false);
  });

  it("is closed and left alone after cleanup", async () => {
    const { ctx, state, $value } = setUp();
    await press("ArrowDown");
    ctx.dispose();
    expect([...(await trail(["ArrowDown", "b"], state)), $value.lc]).to.eql(["||-", "b||-", 0]);
  });

  it("is named when a part is missing or wrong", () => {
    const [label, input, listbox] = mount(page()).children;
    expect(() => attachCombobox(createCtx(), null, listbox)).to.throw(
      "attachCombobox: expected the input element",
    );
    expect(() => attachCombobox(createCtx(), input, null)).to.throw(
      "attachCombobox: expected the listbox element",
    );
    expect(() => attachCombobox(createCtx(), label, listbox)).to.throw("expected an <input>, found <label>");
  });
});
