import { expect } from "chai";
import fc from "fast-check";
import { mount } from "../support/dom.js";
import { component } from "./support.js";

const kinds = {
  maxItems: { attribute: "max-items", values: fc.integer({ min: -3, max: 3 }), fallback: 2 },
  label: { attribute: "label", values: fc.constantFrom("", "a", "null", " <b> "), fallback: "a" },
  open: { attribute: "open", values: fc.boolean(), fallback: false },
  wrap: { attribute: "wrap", values: fc.boolean(), fallback: true },
  size: { attribute: "size", values: fc.constantFrom("s", "m", 3), fallback: "s" },
};

const write = fc.constantFrom(...Object.keys(kinds)).chain((name) =>
  fc.record({
    action: fc.constantFrom("attribute", "property", "atom", "removeAttribute"),
    name: fc.constant(name),
    value: kinds[name].values,
  }),
);
const move = fc.record({ action: fc.constantFrom("append", "moveBefore", "remove"), place: fc.nat(1) });

describe("after any sequence of writes and moves", () => {
  it("attribute, property and atom agree, and each listener is attached once", () => {
    let heard = 0;
    let effects = 0;
    const { tag, runs } = component({
      props: (p) => ({
        maxItems: p.number(2),
        label: p.string("a"),
        open: p.boolean(),
        wrap: p.boolean(true),
        size: p.oneOf(["s", "m", 3]),
      }),
      setup(ctx) {
        ctx.on(window, "ping", () => heard++);
        ctx.effect(Object.values(ctx.props), () => void effects++);
      },
    });
    const places = [mount("<div></div>"), mount("<div></div>")];

    const check = (steps) => {
      for (const place of places) place.replaceChildren();
      const host = places[0].appendChild(document.createElement(tag));
      const { props } = runs.at(-1);
      const model = Object.fromEntries(Object.entries(kinds).map(([name, kind]) => [name, kind.fallback]));
      const actions = {
        attribute: ({ name, value }) => host.setAttribute(kinds[name].attribute, value),
        removeAttribute: ({ name }) => host.removeAttribute(kinds[name].attribute),
        property: ({ name, value }) => Object.assign(host, { [name]: value }),
        atom: ({ name, value }) => props[`$${name}`].set(value),
        append: ({ place }) => places[place].append(host),
        moveBefore: ({ place }) =>
          places[place][host.isConnected && host.moveBefore ? "moveBefore" : "insertBefore"](host, null),
        remove: () => host.remove(),
      };

      for (const step of steps) {
        heard = effects = 0;
        actions[step.action](step);
        if (step.name) {
          const value = step.action === "removeAttribute" ? kinds[step.name].fallback : step.value;
          expect(effects).to.equal(Number(host.isConnected && value !== model[step.name]));
          model[step.name] = value;
        }
        // A copy has nothing but the attributes to go by.
        const copy = host.cloneNode();
        for (const [name, value] of Object.entries(model)) {
          expect([host[name], props[`$${name}`].get(), copy[name]]).to.eql([value, value, value]);
        }
        window.dispatchEvent(new Event("ping"));
        expect(heard).to.equal(Number(host.isConnected));
      }
    };

    const steps = fc.array(fc.oneof(write, write, move), { maxLength: 30, size: "max" });
    fc.assert(fc.property(steps, check), { seed: 20_261, numRuns: 200 });
  });
});
