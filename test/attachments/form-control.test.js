import { expect } from "chai";
import { atom } from "nanostores";
import { define } from "skerry";
import {
  attachCombobox,
  attachFormControl,
  attachListbox,
  attachValidation,
  formAssociated,
} from "skerry/attachments";
import * as v from "valibot";
import { click, mount, nextTask, uniqueTag, until } from "../support/dom.js";
import { createCtx, expectAccessible, focusedText, press, type } from "./support.js";

const options = `<li role="option" data-value="s" aria-selected="true">Small</li><li role="option" data-value="m">Medium</li>`;

/** `<x-it>` in the markup is a form-associated component whose value is the atom that `wire` returns. */
function setUp(markup, wire, settings) {
  const tag = uniqueTag();
  define(tag)
    .withMixin(formAssociated)
    .setup((ctx) => {
      const $value = wire(ctx);
      return { $value, ...attachFormControl(ctx, ctx.host, $value, settings) };
    });
  const form = mount(`<form><fieldset>${markup.replaceAll("x-it", tag)}</fieldset></form>`);
  return { form, fieldset: form.firstChild, host: form.querySelector(tag) };
}

const setUpValue = (value, attributes = "", settings = {}) =>
  setUp(
    `<x-it name="a" ${attributes}><button type="button">Pick</button></x-it>`,
    () => atom(value),
    settings,
  );

const setUpListbox = (attributes = "", items = options, multiple = false) =>
  setUp(
    `<label for="size">Size</label><x-it id="size" name="size" ${attributes}><ul>${items}</ul></x-it>`,
    (ctx) => attachListbox(ctx, ctx.getElement("ul"), { multiple }).$value,
  );

const setUpCombobox = () =>
  setUp(
    `<label for="size">Size</label><x-it id="size" name="size"><input value="Small"><ul hidden>${options}</ul></x-it>`,
    (ctx) => attachCombobox(ctx, ctx.getElement("input"), ctx.getElement("ul")).$value,
  );

const sent = (form) => `${new URLSearchParams(new FormData(form))}`;

describe("form control: submitting", () => {
  const values = [
    ["é & ü", "a=%C3%A9+%26+%C3%BC"],
    ["", "a="],
    [0, "a=0"],
    [true, "a=on"],
    [false, ""],
    [null, ""],
    [["x", 2], "a=x&a=2"],
    [[], ""],
  ];
  for (const [value, query] of values) {
    it(`sends ${JSON.stringify(value)} as "${query}"`, () => {
      const { form, host } = setUpValue("before");
      host.$value.set(value);
      expect(sent(form)).to.equal(query);
    });
  }

  it("sends a file", () => {
    expect(new FormData(setUpValue(new File(["x"], "x.txt")).form).get("a").name).to.equal("x.txt");
  });

  it("follows a change of name, and sends nothing without one", async () => {
    const { form, host } = setUpValue(["x", "y"]);
    host.name = "b";
    await until(() => sent(form) === "b=x&b=y");
    host.removeAttribute("name");
    await until(() => sent(form) === "");
  });

  it("takes over from a hidden field of the same name, and hands back at cleanup", () => {
    const { form, host } = setUp(`<x-it name="a"><input type="hidden" name="a" value="server"></x-it>`, () =>
      atom("live"),
    );
    expect(sent(form)).to.equal("a=live");
    host.remove();
    expect([host.firstChild.disabled, host.$value.lc]).to.deep.equal([false, 0]);
  });

  it("fires input for a change, but not for the start or a reset", () => {
    const { form, host } = setUpValue("x");
    const heard = [];
    form.oninput = () => heard.push(sent(form));
    host.$value.set("y");
    form.reset();
    expect([heard, sent(form)]).to.deep.equal([["a=y"], "a=x"]);
  });

  it("says what is wrong with the element or the value", () => {
    expect(() => attachFormControl(createCtx(), mount("<x-plain></x-plain>"), atom(""))).to.throw(
      "attachFormControl: <x-plain> needs .withMixin(formAssociated)",
    );
    const tag = uniqueTag();
    customElements.define(tag, formAssociated(HTMLElement));
    expect(() =>
      attachFormControl(createCtx(), mount(`<${tag} name="a"><input name="a"></${tag}>`), atom("")),
    ).to.throw(`<${tag} name="a"> holds <input> of the same name`);
    expect(() => attachFormControl(createCtx(), mount(`<${tag}></${tag}>`), atom({}))).to.throw(
      `<${tag}> holds an object`,
    );
  });
});

describe("form control: reset and restore", () => {
  it("resets a prop to the server's value, even after a reconnect, and leaves props their accessors", () => {
    const tag = uniqueTag();
    define(tag)
      .withMixin(formAssociated)
      .withProps((p) => ({ value: p.number(), disabled: p.boolean() }))
      .setup((ctx) => void attachFormControl(ctx, ctx.host, ctx.props.$value));
    const form = mount(`<form><${tag} name="a" value="2" disabled="false"></${tag}></form>`);
    const host = form.firstChild;
    expect(host.disabled).to.equal(false);
    host.removeAttribute("disabled");
    host.value = 5;
    form.append(host);
    expect(sent(form)).to.equal("a=5");
    form.reset();
    expect([host.value, sent(form)]).to.deep.equal([2, "a=2"]);
  });

  it("resets to defaultValue", () => {
    const { form } = setUpValue("x", "", { defaultValue: null });
    form.reset();
    expect(sent(form)).to.equal("");
  });

  it("keeps a state that the browser restores while the component still waits", () => {
    const { form, host } = setUpValue([1], "defer-hydration");
    host.formStateRestoreCallback("[2,3]", "restore");
    host.removeAttribute("defer-hydration");
    expect(host.$value.get()).to.deep.equal([2, 3]);
    form.reset();
    expect(host.$value.get()).to.deep.equal([1]);
  });

  it("takes autofilled text", () => {
    const { form, host } = setUpValue("");
    host.formStateRestoreCallback("Oslo", "autocomplete");
    expect(sent(form)).to.equal("a=Oslo");
  });
});

describe("form control: validity", () => {
  it("is missing while required and empty, and the browser focuses its control", async () => {
    const { form, host } = setUpValue("", "required");
    expect([form.reportValidity(), host.validity.valueMissing, focusedText()]).to.deep.equal([
      false,
      true,
      "Pick",
    ]);
    host.$value.set(0);
    expect(form.checkValidity()).to.equal(true);
    host.$value.set([]);
    expect(host.checkValidity()).to.equal(false);
    host.required = false;
    await until(() => form.checkValidity());
  });

  it("takes messages from validate and setCustomValidity", () => {
    const { form, host } = setUpValue(9, "", { validate: (seats) => (seats > 8 ? "At most 8" : undefined) });
    expect([host.validationMessage, host.matches(":invalid"), host.form === form]).to.deep.equal([
      "At most 8",
      true,
      true,
    ]);
    host.$value.set(8);
    host.setCustomValidity("Sold out");
    expect(host.validationMessage).to.equal("Sold out");
    host.setCustomValidity("");
    expect(form.checkValidity()).to.equal(true);
  });

  it("is checked and corrected by attachValidation", async () => {
    const { form, host } = setUpListbox("", options.replace(` aria-selected="true"`, ""), true);
    const { $errors } = attachValidation(
      createCtx(),
      form,
      v.object({ size: v.pipe(v.array(v.string()), v.nonEmpty("Pick one")) }),
    );
    form.requestSubmit();
    expect([$errors.get(), host.firstChild.ariaInvalid, focusedText()]).to.deep.equal([
      { size: "Pick one" },
      "true",
      "Small",
    ]);
    await expectAccessible(form);
    await press("Space");
    expect($errors.get()).to.deep.equal({});
  });
});

describe("form control: disabled", () => {
  for (const by of ["host", "fieldset"]) {
    it(`is not sent, checked or operated while its ${by} is disabled`, async () => {
      const parts = setUpListbox("required");
      const { form, host } = parts;
      parts[by].disabled = true;
      await click(host.querySelector("[data-value=m]"));
      host.querySelector("li").focus();
      await press("ArrowDown");
      expect([host.$disabled.get(), host.willValidate, sent(form)]).to.deep.equal([true, false, ""]);
      expect([host.$value.get(), host.firstChild.ariaDisabled]).to.deep.equal(["s", "true"]);
      await expectAccessible(form);
      parts[by].disabled = false;
      await click(host.querySelector("[data-value=m]"));
      expect([sent(form), host.firstChild.ariaDisabled]).to.deep.equal(["size=m", null]);
    });
  }

  it("disables the controls inside, and enables only those, in a cached copy too", () => {
    const { host } = setUp(`<x-it disabled><button>A</button><button disabled>B</button></x-it>`, () =>
      atom(""),
    );
    expect(host.firstChild.disabled).to.equal(true);
    const copy = host.cloneNode(true);
    host.replaceWith(copy);
    copy.disabled = false;
    expect([...copy.children].map((button) => button.disabled)).to.deep.equal([false, true]);
  });
});

describe("form control: listbox and combobox", () => {
  it("sends, labels and resets a listbox", async () => {
    const { form, host } = setUpListbox();
    expect(sent(form)).to.equal("size=s");
    await expectAccessible(form);
    await click(form.querySelector("label"));
    await press("ArrowDown");
    expect(sent(form)).to.equal("size=m");
    form.reset();
    expect([sent(form), host.querySelector("[aria-selected=true]").textContent]).to.deep.equal([
      "size=s",
      "Small",
    ]);
  });

  it("sends each value of a multiple listbox, with one change event", async () => {
    const { form, host } = setUpListbox("", options, true);
    let changes = 0;
    form.onchange = () => changes++;
    await click(host.querySelector("[data-value=m]"));
    expect([sent(form), changes]).to.deep.equal(["size=s&size=m", 1]);
  });

  it("sends a combobox's value and not its text, and resets both", async () => {
    const { form, host } = setUpCombobox();
    expect(sent(form)).to.equal("size=s");
    await click(form.querySelector("label"));
    host.firstChild.select();
    await type("med");
    await press("ArrowDown");
    await expectAccessible(form);
    await press("Enter");
    expect([sent(form), host.firstChild.value]).to.deep.equal(["size=m", "Medium"]);
    form.reset();
    await nextTask();
    expect([sent(form), host.firstChild.value]).to.deep.equal(["size=s", "Small"]);
  });
});
