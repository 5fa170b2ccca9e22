// Helpers for the island tests that run inside the browser.
import { configure, defineCondition } from "skerry/island";
import { afterTest, nextFrame, uniqueTag, until } from "../support/dom.js";

export const isReady = (island) => island.hasAttribute("ready");
export const ready = (island) => until(() => isReady(island));

/** Lets observers report and queued work run, before a test asserts that something has not happened. */
export async function quiet() {
  for (let frame = 0; frame < 4; frame++) await nextFrame();
}

/** A condition that the test meets: `<is-land ${latch.on}>`, then `latch.open()`. */
export function createLatch() {
  const name = uniqueTag("latch");
  const { promise, resolve } = Promise.withResolvers();
  defineCondition(name, () => promise);
  return { on: `on:${name}`, open: resolve };
}

/** Registers an initializer under a new name, and gives the attribute that picks it. */
export function autoinit(initializer) {
  const name = uniqueTag("init");
  configure({ initializers: { [name]: initializer } });
  return `autoinit="${name}"`;
}

/** An initializer that stands for code on its way: it runs `arrived` once the test calls `arrive`. */
export function slowCode(arrived = () => {}) {
  const { promise, resolve, reject } = Promise.withResolvers();
  return {
    attribute: autoinit((island) => promise.then(() => arrived(island))),
    arrive: resolve,
    fail: reject,
  };
}

/** Collects the events of one type that reach the document during a test. */
export function collect(type, pick = (event) => event) {
  const picked = [];
  const listener = (event) => picked.push(pick(event));
  document.addEventListener(type, listener);
  afterTest(() => document.removeEventListener(type, listener));
  return picked;
}

/** Collects the messages of `island:error`, and keeps them from being reported as uncaught. */
export const failures = () =>
  collect("island:error", (event) => {
    event.preventDefault();
    return event.detail.error.message;
  });

/** Replaces a property for one test. */
export function stub(object, name, value) {
  const original = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { value, configurable: true, writable: true });
  afterTest(() => (original ? Object.defineProperty(object, name, original) : delete object[name]));
}
