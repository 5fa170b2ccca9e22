import { sendKeys } from "@web/test-runner-commands";
import { expect } from "chai";
import { atom } from "nanostores";
import { click, nextTask, until } from "../support/dom.js";
import { record, start } from "./support.js";

/** A form in a component. `bind` is left to the test, so that the person can act before it. */
function form(controls) {
  const { ctx, host } = start(`<x-it><form>${controls}</form></x-it>`);
  const fields = [...host.firstChild.elements];
  const bind = (value, options, target = fields[0]) => {
    const store = atom(value);
    ctx.bind(store, target, options);
    return store;
  };
  return { ctx, host, fields, field: fields[0], bind, reset: () => host.firstChild.reset() };
}

async function type(field, text) {
  field.focus();
  await sendKeys({ type: text });
}

function choose(select, ...values) {
  for (const option of select.options) option.selected = values.includes(option.value);
  select.dispatchEvent(new Event("change", { bubbles: true }));
}

async function press(field, key) {
  field.focus();
  await sendKeys({ press: key });
}

const checked = (fields) => fields.filter((field) => field.checked).map((field) => field.value);
const selected = ([select]) => [...select.selectedOptions].map((option) => option.value);
const options = "<option>a<option>b<option>c";
const choices = (type) =>
  ["a", "b", "c"].map((value) => `<input type=${type} name=n value=${value}>`).join("");

/** `other` is a store value and what the control shows for it; `entered` is the value after `act`. */
const kinds = {
  "a text field": {
    markup: "<input>",
    initial: "",
    other: ["tea", "tea"],
    act: ([field]) => type(field, "hi"),
    entered: "hi",
  },
  "a textarea": {
    markup: "<textarea></textarea>",
    initial: "",
    other: ["a\nb", "a\nb"],
    act: ([field]) => type(field, "hi"),
    entered: "hi",
  },
  "a number field": {
    markup: "<input type=number>",
    initial: null,
    other: [4, "4"],
    act: ([field]) => type(field, "12"),
    entered: 12,
  },
  "a range": {
    markup: "<input type=range>",
    initial: 50,
    other: [4, "4"],
    act: ([field]) => press(field, "ArrowRight"),
    entered: 51,
  },
  "a checkbox": {
    markup: "<input type=checkbox>",
    initial: false,
    other: [true, true],
    shown: ([field]) => field.checked,
    act: ([field]) => click(field),
    entered: true,
  },
  "a radio group": {
    markup: choices("radio"),
    initial: "",
    other: ["c", ["c"]],
    shown: checked,
    act: (fields) => click(fields[1]),
    entered: "b",
  },
  "a list of checkboxes": {
    markup: choices("checkbox"),
    all: true,
    initial: [],
    other: [
      ["a", "c"],
      ["a", "c"],
    ],
    shown: checked,
    act: (fields) => click(fields[1]),
    entered: ["b"],
  },
  "a select": {
    markup: `<select>${options}</select>`,
    initial: "a",
    other: ["c", ["c"]],
    shown: selected,
    act: ([select]) => choose(select, "b"),
    entered: "b",
  },
  "a multi-select": {
    markup: `<select multiple>${options}</select>`,
    initial: [],
    other: [["c"], ["c"]],
    shown: selected,
    act: ([select]) => choose(select, "a", "b"),
    entered: ["a", "b"],
  },
};

for (const [name, kind] of Object.entries(kinds)) {
  const { markup, initial, act, entered, shown = ([field]) => field.value } = kind;
  const [other, otherShown] = kind.other;
  const prepare = () => {
    const made = form(markup);
    return { ...made, bind: (value) => made.bind(value, {}, kind.all ? made.fields : made.field) };
  };

  describe(`ctx.bind with ${name}`, () => {
    it("puts the store's value into an untouched control", () => {
      const { bind, fields } = prepare();
      expect(bind(other).get()).to.eql(other);
      expect(shown(fields)).to.eql(otherShown);
    });

    it("follows the store", () => {
      const { bind, fields } = prepare();
      bind(initial).set(other);
      expect(shown(fields)).to.eql(otherShown);
    });

    it("follows the person", async () => {
      const { bind, fields } = prepare();
      const store = bind(initial);
      await act(fields);
      expect(store.get()).to.eql(entered);
    });

    it("keeps what was entered before the code arrived", async () => {
      const { bind, fields } = prepare();
      await act(fields);
      const before = shown(fields);
      expect(bind(initial).get()).to.eql(entered);
      expect(shown(fields)).to.eql(before);
    });

    it("follows a form reset", async () => {
      const { bind, fields, reset } = prepare();
      const store = bind(initial);
      await act(fields);
      const values = record(store);
      reset();
      await until(() => values.length);
      expect(values).to.eql([initial]);
    });
  });
}

describe("ctx.bind", () => {
  it("takes an autofilled value, which comes with no event", () => {
    const { bind, field } = form(`<input value="from the server">`);
    field.value = "filled in";
    expect(bind("from the store").get()).to.equal("filled in");
  });

  it("does not take its own earlier write for the person's after a reconnect", () => {
    const $text = atom("first");
    const { host } = start("<x-it><input></x-it>", { setup: (ctx) => ctx.bind($text, ctx.host.firstChild) });
    const parent = host.parentNode;
    host.remove();
    $text.set("second");
    parent.append(host);
    expect([$text.get(), host.firstChild.value]).to.eql(["second", "second"]);
  });

  it("stops at cleanup", () => {
    const { bind, field, host } = form("<input>");
    const store = bind("a");
    host.remove();
    store.set("b");
    expect(field.value).to.equal("a");
    field.value = "c";
    field.dispatchEvent(new Event("input"));
    expect(store.get()).to.equal("b");
  });

  it("gives numbers to a store of numbers, whatever the control", () => {
    const { bind, field } = form("<select><option>10<option>25</select>");
    const store = bind(10);
    choose(field, "25");
    expect(store.get()).to.equal(25);
  });

  it("does not fight a number while it is typed", async () => {
    const { bind, field } = form("<input inputmode=decimal>");
    const store = bind(0);
    field.focus();
    field.select();
    await type(field, "-1.50");
    expect([field.value, store.get()]).to.eql(["-1.50", -1.5]);
  });

  it("keeps the last number while the field is empty", async () => {
    const { bind, field } = form("<input type=number value=5>");
    const store = bind(5);
    field.focus();
    field.select();
    await press(field, "Backspace");
    expect([field.value, store.get()]).to.eql(["", 5]);
  });

  it("keeps the caret when the store rewrites the text", async () => {
    const { bind, field, ctx } = form("<input>");
    const store = bind("AD");
    ctx.effect(store, (text) => store.set(text.toUpperCase()));
    field.focus();
    field.setSelectionRange(1, 1);
    await type(field, "bc");
    expect([field.value, field.selectionStart]).to.eql(["ABCD", 3]);
  });

  const mask = {
    parse: (text) => text.replace(/\D/g, ""),
    format: (digits) => digits.replace(/\d{4}(?=\d)/g, "$& "),
  };

  it("applies a mask, and drops what it refuses", async () => {
    const { bind, field } = form("<input>");
    const store = bind("", mask);
    await type(field, "1234x56");
    expect([field.value, store.get()]).to.eql(["1234 56", "123456"]);
  });

  it("shows what an effect made of composed text, once the composition ends", () => {
    const { ctx, bind, field } = form("<input>");
    const store = bind("");
    ctx.effect(store, (text) => store.set(text.toUpperCase()));
    field.dispatchEvent(new CompositionEvent("compositionstart"));
    field.value = "ab";
    field.dispatchEvent(new Event("input"));
    expect(field.value).to.equal("ab");
    field.dispatchEvent(new CompositionEvent("compositionend"));
    expect([field.value, store.get()]).to.eql(["AB", "AB"]);
  });

  it("keeps the caret inside a mask", async () => {
    const { bind, field } = form("<input>");
    bind("12378", mask);
    field.focus();
    field.setSelectionRange(3, 3);
    await type(field, "456");
    expect([field.value, field.selectionStart]).to.eql(["1234 5678", 7]);
  });

  it("binds any element's property and event", () => {
    const { ctx, host } = start("<x-it><details></details></x-it>");
    const details = host.firstChild;
    const $open = atom(true);
    ctx.bind($open, details, { prop: "open", event: "toggle" });
    expect(details.open).to.equal(true);
    details.open = false;
    return until(() => !$open.get());
  });

  it("listens only to the event that it is given", async () => {
    const { bind, field } = form("<input><input>");
    const store = bind("", { event: "change" });
    await type(field, "hi");
    expect(store.get()).to.equal("");
    await press(field, "Tab");
    expect(store.get()).to.equal("hi");
  });

  it("keeps two controls on one store equal", async () => {
    const { ctx, bind, fields } = form("<input type=range><input type=number>");
    ctx.bind(bind(10), fields[1]);
    await press(fields[0], "ArrowRight");
    expect(fields[1].value).to.equal("11");
  });

  it("gives one control's text to each store that is bound to it", async () => {
    const { bind, field } = form("<input>");
    await type(field, "a");
    const stores = [bind(""), bind("")];
    expect(stores.map((store) => store.get())).to.eql(["a", "a"]);
    await type(field, "b");
    expect(stores.map((store) => store.get())).to.eql(["ab", "ab"]);
  });

  it("gives an array to a store that is null, for a list of checkboxes", () => {
    const { bind, fields } = form("<input type=checkbox value=a><input type=checkbox value=b>");
    const store = bind(null, {}, fields);
    fields[1].click();
    expect(store.get()).to.eql(["b"]);
  });

  it("goes on giving numbers to a nullable prop after its text field was emptied", async () => {
    const { ctx, host } = start(`<x-it age="3"><input value="3"></x-it>`, {
      props: (p) => ({ age: p.number(null) }),
    });
    ctx.bind(ctx.props.$age, host.firstChild);
    await press(host.firstChild, "End");
    await press(host.firstChild, "Backspace");
    expect(host.age).to.equal(null);
    await type(host.firstChild, "4");
    expect(host.age).to.equal(4);
  });

  for (const parent of ["select", "optgroup"]) {
    it(`selects the store's option when it arrives later in the ${parent}`, async () => {
      const { bind, field, host } = form("<select><optgroup></optgroup></select>");
      const store = bind("b");
      host.querySelector(parent).append(new Option("a"), new Option("b"));
      await until(() => field.value === "b");
      expect(store.get()).to.equal("b");
    });
  }

  it("does not undo a pick that a <selectedcontent> shows before the event", async () => {
    const { bind, field } = form("<select><option>a<option>b</select>");
    const shown = document.createElement("selectedcontent");
    field.appendChild(document.createElement("button")).append(shown);
    bind("a");
    field.value = "b";
    shown.append("b");
    await nextTask();
    expect(field.value).to.equal("b");
  });

  it("selects nothing for a value that is no option, and then takes any option", () => {
    const { bind, field } = form(`<select><option value="">None<option>a</select>`);
    const store = bind("gone");
    expect(field.selectedIndex).to.equal(-1);
    choose(field, "");
    expect(store.get()).to.equal("");
  });

  it("leaves a radio group of the same name in another form alone", () => {
    const other = form(`<input type=radio name=n value=a checked>`);
    form(choices("radio")).bind("b");
    expect(other.field.checked).to.equal(true);
  });
});
