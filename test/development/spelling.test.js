import { expect } from "chai";
import { meantAttribute, nearest } from "../../src/development/spelling.ts";

describe("the nearest spelling", () => {
  const names = ["max-items", "min", "size", "visible", "orientation", "$count"];
  for (const [word, meant] of [
    ["maxitems", "max-items"],
    ["max_items", "max-items"],
    ["maxItem", "max-items"],
    ["szie", "size"],
    ["siz", "size"],
    ["mni", "min"],
    ["nim", undefined],
    ["visable", "visible"],
    ["oreintatoin", "orientation"],
    ["count", "$count"],
    ["size", undefined],
    ["max", undefined],
    ["min-items", undefined],
    ["", undefined],
  ]) {
    it(`of "${word}" is ${meant ?? "none"}`, () => expect(nearest(word, names)).to.equal(meant));
  }

  it("is the closest of several", () => {
    expect(nearest("selectd", ["selects", "select-d"])).to.equal("select-d");
  });
});

describe("an attribute that is nearly a prop's", () => {
  it("is found whatever its letter case", () => {
    expect(meantAttribute("maxItems", ["max-items"])).to.equal("max-items");
    expect(meantAttribute("MAX-ITEMS", ["max-items"])).to.equal(undefined);
  });

  for (const [attribute, prop] of [
    ["class", "glass"],
    ["title", "titles"],
    ["tabindex", "tab-index"],
    ["data-set", "dataset"],
    ["aria-label", "area-label"],
    ["hx-target", "x-target"],
    [":count", "count"],
    ["@close", "close"],
  ]) {
    it(`is not ${attribute}`, () => expect(meantAttribute(attribute, [prop])).to.equal(undefined));
  }
});
