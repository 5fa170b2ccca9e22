import { expect } from "chai";
import { atom } from "nanostores";
import { nextFrame, nextTask } from "../support/dom.js";
import { start } from "./support.js";

const controls = {
  "a text field": [`<input>`, "value", "Oban"],
  "a select": [`<select><option>Bergen<option>Oban</select>`, "value", "Oban"],
  "a checkbox": [`<input type="checkbox">`, "checked", true],
};

/** Steps that set a value in some relation to a reset. */
const orders = {
  "after a reset": (form, set) => [form.reset(), set()],
  "before a reset": (form, set) => [set(), form.reset()],
  "between two resets": (form, set) => [form.reset(), set(), form.reset()],
  "in a listener for the reset": (form, set) => [form.addEventListener("reset", set), form.reset()],
};

for (const [name, [markup, property, value]] of Object.entries(controls)) {
  describe(`a store that is bound to ${name}, and is set to the value that it holds`, () => {
    for (const [order, run] of Object.entries(orders)) {
      it(`${order}, ends as a plain control does`, async () => {
        const $store = atom(value);
        const { host } = start(`<x-it><form>${markup}</form><form>${markup}</form></x-it>`, {
          setup: (ctx) => ctx.bind($store, ctx.host.firstChild[0]),
        });
        const [bound, plain] = host.children;
        plain[0][property] = value;
        run(bound, () => $store.set(value));
        run(plain, () => Reflect.set(plain[0], property, value));
        await nextTask();
        await nextFrame();
        expect([bound[0][property], $store.get()]).to.eql([plain[0][property], plain[0][property]]);
      });
    }
  });
}
