import { expect } from "chai";
import { createScope } from "skerry/attachments";
import { onCaching } from "../../attachments/dom/moments.ts";
import { onShared } from "../../attachments/dom/shared-listener.ts";
import { captureErrors } from "../support/dom.js";

class Counting extends EventTarget {
  listeners = 0;
  addEventListener(...rest) {
    this.listeners++;
    super.addEventListener(...rest);
  }
  removeEventListener(...rest) {
    this.listeners--;
    super.removeEventListener(...rest);
  }
}

function listening(...listeners) {
  const target = new Counting();
  const ends = listeners.map((listener) => {
    const { ctx, end } = createScope();
    onShared(ctx, target, "click", listener);
    return end;
  });
  return { target, ends, fire: () => target.dispatchEvent(new Event("click")) };
}

describe("a shared listener", () => {
  it("calls a function that several widgets use once, until the last of them ends", () => {
    let calls = 0;
    const count = () => calls++;
    const { target, ends, fire } = listening(count, count);
    expect(target.listeners).to.equal(1);
    for (const end of ends) {
      fire();
      end();
    }
    fire();
    expect([calls, target.listeners]).to.eql([2, 0]);
  });

  it("goes on after a function that throws, and skips one that has just ended", () => {
    const errors = captureErrors();
    const heard = [];
    const fail = () => {
      ends[1]();
      throw new Error("first");
    };
    const { ends, fire } = listening(
      fail,
      () => heard.push("second"),
      () => heard.push("third"),
    );
    fire();
    expect([errors.length, heard]).to.eql([1, ["third"]]);
  });
});

it("a moment reaches every pattern, also after one that throws", () => {
  const errors = captureErrors();
  const { ctx, end } = createScope();
  const heard = [];
  onCaching(ctx, [document.body], () => {
    throw new Error("first");
  });
  onCaching(ctx, [document.body], () => heard.push("second"));
  document.dispatchEvent(new Event("turbo:before-cache"));
  end();
  expect([errors.length, heard]).to.eql([1, ["second"]]);
});
