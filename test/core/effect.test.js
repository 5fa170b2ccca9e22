import { expect } from "chai";
import { atom, computed, map } from "nanostores";
import { captureErrors } from "../support/dom.js";
import { component, start } from "./support.js";

describe("ctx.effect", () => {
  it("runs now and on change, undoing each run before the next and at cleanup", () => {
    const { ctx, host } = start("<x-it></x-it>");
    const $count = atom(1);
    const log = [];
    ctx.effect($count, (count) => {
      log.push(`run ${count}`);
      return () => log.push(`undo ${count}`);
    });
    $count.set(2);
    host.remove();
    $count.set(3);
    expect(log).to.eql(["run 1", "undo 1", "run 2", "undo 2"]);
    expect($count.lc).to.equal(0);
  });

  it("takes several stores, of any kind", () => {
    const { ctx } = start("<x-it></x-it>");
    const $price = atom(2);
    const $user = map({ name: "a" });
    const seen = [];
    ctx.effect([computed($price, (price) => price * 10), $user], (total, user) =>
      seen.push(total + user.name),
    );
    $price.set(3);
    $user.setKey("name", "b");
    expect(seen).to.eql(["20a", "30a", "30b"]);
  });

  it("follows a run that sets its own store with another, after undoing it", () => {
    const { ctx } = start("<x-it></x-it>");
    const $count = atom(20);
    const log = [];
    ctx.effect($count, (count) => {
      $count.set(Math.min(count, 10));
      log.push(`run ${count}`);
      return () => log.push(`undo ${count}`);
    });
    expect(log).to.eql(["run 20", "undo 20", "run 10"]);
  });

  it("undoes a run that removes its own element", () => {
    const { ctx, host } = start("<x-it></x-it>");
    const $gone = atom(false);
    const undone = [];
    ctx.effect($gone, (gone) => {
      if (gone) host.remove();
      return () => undone.push(gone);
    });
    $gone.set(true);
    expect(undone).to.eql([false, true]);
  });

  it("reports a later run that throws, and keeps it and other effects going", () => {
    const errors = captureErrors();
    const { ctx } = start("<x-it></x-it>");
    const $count = atom(0);
    const seen = [];
    ctx.effect($count, (count) => {
      if (count === 1) throw new Error("broken");
      seen.push(`first ${count}`);
    });
    ctx.effect($count, (count) => seen.push(`second ${count}`));
    $count.set(1);
    $count.set(2);
    expect(errors).to.eql(["broken"]);
    expect(seen).to.eql(["first 0", "second 0", "second 1", "first 2", "second 2"]);
  });

  it("does not run for an element that an earlier effect removed", () => {
    const $step = atom(0);
    const seen = [];
    const { render } = component({
      setup: ({ host, effect }) =>
        effect($step, (step) => {
          seen.push(host.id + step);
          if (step) host.nextSibling?.remove();
        }),
    });
    render(`<div><x-it id="a"></x-it><x-it id="b"></x-it></div>`);
    $step.set(1);
    expect(seen).to.eql(["a0", "b0", "a1"]);
  });

  it("runs once for an element that an earlier effect added", () => {
    const $step = atom(0);
    const seen = [];
    const { render, tag } = component({
      setup: ({ host, effect }) =>
        effect($step, (step) => {
          seen.push(host.id + step);
          if (step && host.id) host.after(document.createElement(tag));
        }),
    });
    render(`<div><x-it id="a"></x-it></div>`);
    $step.set(1);
    expect(seen).to.eql(["a0", "a1", "1"]);
  });

  it("listens again to a store that all its effects had left", () => {
    const $step = atom(0);
    const seen = [];
    const { host } = start("<x-it></x-it>", { setup: (ctx) => ctx.effect($step, (step) => seen.push(step)) });
    host.parentNode.append(host);
    $step.set(1);
    expect(seen).to.eql([0, 0, 1]);
  });

  it("serves hundreds of elements on one store, in order, and leaves it without listeners", () => {
    const $step = atom(0);
    const seen = [];
    const { render } = component({
      setup: ({ host, effect }) => effect($step, () => seen.push(Number(host.id))),
    });
    const ids = Array.from({ length: 300 }, (_, index) => index);
    const list = render(`<div>${ids.map((id) => `<x-it id="${id}"></x-it>`).join("")}</div>`);
    const stage = list.parentNode;
    list.children[200].remove();
    for (const step of [1, 2]) {
      stage.append(list);
      seen.length = 0;
      $step.set(step);
      expect(seen).to.eql(ids.filter((id) => id !== 200));
      list.remove();
      expect($step.lc).to.equal(0);
    }
  });

  it("does not run after cleanup", () => {
    const { ctx, host } = start("<x-it></x-it>");
    host.remove();
    const $count = atom(0);
    let runs = 0;
    ctx.effect($count, () => runs++);
    expect([runs, $count.lc]).to.eql([0, 0]);
  });
});
