import { expect } from "chai";
import { debounce, throttle } from "skerry";
import { until } from "../support/dom.js";
import { start } from "./support.js";

/** Timers fire in order, so one of the same length that was set earlier has had its turn by then. */
const afterTimer = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function wrap(limit) {
  const { ctx, host } = start("<x-it></x-it>");
  const calls = [];
  return { host, calls, call: limit(ctx, (...args) => calls.push(args.join()), 10) };
}

describe("debounce", () => {
  it("calls once, with the last arguments", async () => {
    const { call, calls } = wrap(debounce);
    call(1, 2);
    call(3, 4);
    expect(calls).to.eql([]);
    await afterTimer(10);
    expect(calls).to.eql(["3,4"]);
  });

  it("is cancelled at cleanup, for good", async () => {
    const { call, calls, host } = wrap(debounce);
    call(1);
    host.remove();
    call(2);
    await afterTimer(10);
    expect(calls).to.eql([]);
  });
});

describe("throttle", () => {
  it("calls at once, then ends with the last arguments", async () => {
    const { call, calls } = wrap(throttle);
    for (const value of [1, 2, 3]) call(value);
    expect(calls).to.eql(["1"]);
    await until(() => calls.length > 1);
    await afterTimer(10);
    call(4);
    expect(calls).to.eql(["1", "3", "4"]);
  });

  it("is cancelled at cleanup, for good", async () => {
    const { call, calls, host } = wrap(throttle);
    call(1);
    call(2);
    host.remove();
    await afterTimer(10);
    call(3);
    expect(calls).to.eql(["1"]);
  });
});
