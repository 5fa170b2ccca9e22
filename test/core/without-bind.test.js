import { expect } from "chai";
import * as full from "skerry";
import * as core from "skerry/core";
import * as development from "../../src/development/entries/without-bind.ts";
import { captureErrors, mount, uniqueTag } from "../support/dom.js";

function contextOf({ define }) {
  const tag = uniqueTag();
  let ctx;
  define(tag, (given) => {
    ctx = given;
  });
  mount(`<${tag}></${tag}>`);
  return ctx;
}

describe("skerry/core", () => {
  it("has the exports of skerry", () => expect(Object.keys(core)).to.eql(Object.keys(full)));

  it("lacks bind alone, on a page that has skerry too", () => {
    const [lean, whole] = [contextOf(core), contextOf(full)];
    expect("bind" in lean).to.equal(false);
    expect(whole.bind).to.be.a("function");
    for (const name of ["on", "delegate", "emit", "effect", "getElement", "getElements", "onCleanup"])
      expect(lean[name], name).to.be.a("function");
  });

  it("keeps its refs from a component of skerry around it", () => {
    const [outer, inner] = [uniqueTag(), uniqueTag()];
    const found = {};
    for (const [{ define }, tag] of [
      [full, outer],
      [core, inner],
    ]) {
      define(tag)
        .withRefs((r) => ({ items: r.many("b") }))
        .setup(({ refs }) => {
          found[tag] = refs.items.map((item) => item.textContent);
        });
    }
    mount(`<${outer}><b>out</b><${inner}><b>in</b></${inner}></${outer}>`);
    expect(found).to.eql({ [outer]: ["out"], [inner]: ["in"] });
  });

  it("says in development what to import for bind", () => {
    const errors = captureErrors();
    const tag = uniqueTag();
    development.define(tag, ({ bind }) => bind());
    mount(`<${tag}></${tag}>`);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain(`<${tag}> ctx.bind is not in skerry/core. Import define from "skerry"`);
  });
});
