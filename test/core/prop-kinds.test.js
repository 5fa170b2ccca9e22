import { expect } from "chai";
import * as v from "valibot";
import { captureErrors } from "../support/dom.js";
import { start } from "./support.js";

/** Starts a component whose prop `myValue` has the given attribute text. */
function read(declare, text) {
  const errors = captureErrors();
  const escaped = text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const started = start(`<x-it my-value="${escaped}"></x-it>`, { props: (p) => ({ myValue: declare(p) }) });
  return { ...started, errors, value: started.host.myValue };
}

function reads(declare, text, expected) {
  it(`reads ${JSON.stringify(text)} as ${JSON.stringify(expected)}`, () => {
    const { value, errors } = read(declare, text);
    expect(errors).to.eql([]);
    expect(value).to.eql(expected);
  });
}

function refuses(declare, text, cause, fallback) {
  it(`reports ${JSON.stringify(text)}, keeps the fallback and starts`, () => {
    const { value, errors, tag, ctx, host } = read(declare, text);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain(`<${tag}> my-value="${text}": `).and.match(cause);
    expect(value).to.eql(fallback);
    expect(ctx.host).to.equal(host);
    expect(host.getAttribute("my-value")).to.equal(text);
  });
}

const nothing = ["None", "null", "nil", "undefined", "NULL", "<nil>"];

describe("a boolean prop", () => {
  const nullable = (p) => p.boolean(null);
  for (const text of ["", "true", "1", "yes", "on", "my-value", "True", "YES", "On", "MY-VALUE", " true "]) {
    reads(nullable, text, true);
  }
  reads(nullable, "myValue", true);
  for (const text of ["false", "0", "no", "off", "False", "NO", "Off"]) reads(nullable, text, false);
  for (const text of nothing) {
    reads((p) => p.boolean(true), text, true);
    reads((p) => p.boolean(), text, false);
  }
  for (const text of ["maybe", "2", "other-name"]) refuses(nullable, text, /expected true or false$/, null);
});

describe("a number prop", () => {
  const seven = (p) => p.number(7);
  reads(seven, " 42 ", 42);
  reads(seven, "-1.5", -1.5);
  reads(seven, "1e3", 1000);
  reads(seven, "1.0E+25", 1e25);
  reads(seven, "0", 0);
  for (const text of ["", " ", ...nothing]) reads(seven, text, 7);
  for (const text of ["1,5", "12px", "NaN", "Infinity", "1 000"]) {
    refuses(seven, text, /expected a number$/, 7);
  }
});

describe("a oneOf prop", () => {
  const size = (p) => p.oneOf(["small", "Large"], "Large");
  reads(size, "small", "small");
  reads(size, " SMALL\n", "small");
  reads((p) => p.oneOf(["small", "Large"]), "large", "Large");
  reads(size, "", "Large");
  reads((p) => p.oneOf([10, 25]), " 25 ", 25);
  reads((p) => p.oneOf([10, 0]), "0", 0);
  reads((p) => p.oneOf(["m", "M"]), "M", "M");
  refuses(size, "medium", /expected one of small, Large$/, "Large");
  refuses((p) => p.oneOf([10, 25]), "2", /expected one of 10, 25$/, 10);
});

describe("a JSON prop", () => {
  const cart = (p) => p.json(v.object({ items: v.array(v.object({ price: v.number() })) }), { items: [] });
  const json = `{"items":[{"price":2}]}`;
  reads(cart, json, { items: [{ price: 2 }] });
  reads(cart, `\uFEFF${json}`, { items: [{ price: 2 }] });
  reads(cart, `\n\t ${json} \n`, { items: [{ price: 2 }] });
  reads(cart, "", { items: [] });
  reads(cart, "null", { items: [] });
  reads((p) => p.json(v.nullable(v.number()), 1), "null", null);
  reads(cart, " \n", { items: [] });
  reads((p) => p.json(v.array(v.string())), "null", null);
  reads((p) => p.json(v.pipe(v.string(), v.toUpperCase())), `"shout"`, "SHOUT");
  reads((p) => p.json(v.pipe(v.number(), v.transform(String)), "5"), "5", "5");
  refuses(cart, `{"items":`, /JSON/, { items: [] });
  refuses(cart, "{'items': None}", /JSON/, { items: [] });
  refuses(cart, `{"items":[{"price":"2"}]}`, /: items\.0\.price: .*number/, { items: [] });
  refuses((p) => p.json(v.pipeAsync(v.number())), "1", /expected a schema that is not async$/, null);
});

describe("a string prop", () => {
  for (const text of ["", " padded ", "None", "null", `<b>"a" & 'b'</b>`, "שלום 🌊"]) {
    reads((p) => p.string("fallback"), text, text);
  }
});

describe("a bare schema", () => {
  const digits = () => v.pipe(v.string(), v.digits("expected digits"), v.transform(Number));
  reads(digits, "12", 12);
  refuses(digits, "x", /: expected digits$/, undefined);

  it("takes its fallback from the schema", () => {
    const { host } = start("<x-it></x-it>", { props: () => ({ tone: v.optional(v.string(), "calm") }) });
    expect(host.tone).to.equal("calm");
    host.tone = "loud";
    expect(host.getAttribute("tone")).to.equal("loud");
  });

  it("is a clear error when it is async", () => {
    const errors = captureErrors();
    const { tag } = start("<x-it></x-it>", { props: () => ({ name: v.pipeAsync(v.string()) }) });
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain(`<${tag}> name`).and.contain("expected a schema that is not async");
  });
});

describe("a prop with no attribute in the markup", () => {
  const all = (p, ...fallback) => ({
    text: p.string(...fallback),
    amount: p.number(...fallback),
    open: p.boolean(...fallback),
    size: p.oneOf(["s", "m"], ...fallback),
    data: p.json(v.any(), ...fallback),
  });
  const values = ({ text, amount, open, size, data }) => [text, amount, open, size, data];

  it("has the default fallback of its kind", () => {
    expect(values(start("<x-it></x-it>", { props: all }).host)).to.eql(["", 0, false, "s", null]);
  });

  it("is null when that is its fallback", () => {
    const { host } = start("<x-it></x-it>", { props: (p) => all(p, null) });
    expect(values(host)).to.eql([null, null, null, null, null]);
  });
});
