// What the arguments of several attachments have to be.
import { check, type Rule } from "../../src/development/checks/check.ts";
import { isElement } from "../../src/development/checks/describe.ts";
import * as is from "../../src/development/checks/rules.ts";

export const ctx = is.ctx("on", "effect", "onCleanup");
export const $open = is.writableStore;

/** An element that the pattern needs. Whether it is of the right kind, production says. */
export const part = (expected: string): Rule => ({ ...is.element, expected, named: true });

const items = is.oneOrMany(is.element, "a selector or a list of elements");
export const itemsOrSelector: Rule = {
  ...items,
  accepts: (value, call) =>
    typeof value === "string"
      ? is.selector.accepts(value, call)
      : !isElement(value) && items.accepts(value, call),
  mend: (value, call) =>
    is.selector.mend?.(value, call) || 'Say which elements the keys reach: "button", or an r.many ref.',
};

/** A store whose value has to be of one kind. */
export const storeOf = (expected: string, accepts: (value: unknown) => boolean): Rule => ({
  ...is.writableStore,
  members(store: { value?: unknown }, name, call) {
    const mend = () => "Give the store such a value to start with.";
    const rule: Rule = { expected, lenient: true, accepts: (value) => value == null || accepts(value), mend };
    check(store.value, `the value of ${name}`, rule, call);
  },
});

export const words: Rule = { ...is.text, lenient: true };
