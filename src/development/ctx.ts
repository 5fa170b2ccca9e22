// The checks of `ctx`, and of what setup returns.
import type { BindOptions } from "../core/bind.ts";
import type { Context } from "../core/bind-types.ts";
import { checked, type Rule, tagOf, warn } from "./checks/check.ts";
import { has, isElement, isFunction, isList, isObject, isPlain } from "./checks/describe.ts";
import * as is from "./checks/rules.ts";

const target: Rule = {
  expected: "an element or another event target",
  accepts: (value) => !value || has(value, "addEventListener") || isList(value),
  mend: (value, call) =>
    typeof value === "string" && isFunction(call.args[1])
      ? `The target comes first: ctx.on(ctx.host, "${value}", listener).`
      : typeof value === "string" &&
        `Pass a ref, or listen by selector with ctx.delegate(${JSON.stringify(value)}, type, listener).`,
};

const eventType: Rule = {
  expected: "an event's name",
  accepts: (value) => typeof value === "string",
  mend: (value) => Array.isArray(value) && "Listen to each type with a call of its own.",
  members(type: string, _name, { where }) {
    if (/\s/.test(type))
      warn(`${where}: "${type}" is taken as one name. Listen to each type with a call of its own.`);
    const handler = type.toLowerCase();
    if (handler.startsWith("on") && handler in HTMLElement.prototype) {
      warn(`${where}: the browser fires no event "${type}". Write "${handler.slice(2)}".`);
    }
  },
};

/** An optional ref that is absent often has no listener either. */
const listener: Rule = { ...is.callback, accepts: (value, call) => !call.args[0] || isFunction(value) };

const emitted: Rule = {
  expected: "an event's name, or an Event,",
  accepts: (value) => (isObject(value) ? has(value, "preventDefault") : value != null && !isFunction(value)),
  mend: () => 'Write ctx.emit("name", detail). It is fired on the host.',
};

const detail: Rule = {
  ...is.anything,
  members(value: unknown, _name, { where, args }) {
    if (isObject(args[0]) && value !== undefined) {
      warn(`${where}: an Event is dispatched as it is. Give the detail to its constructor, or pass a name.`);
    }
    const keys = isPlain(value) ? Object.keys(value) : [];
    if (keys[0] && keys.every((key) => /^(detail|bubbles|composed|cancelable)$/.test(key))) {
      warn(
        `${where}: the second argument is the detail itself, found { ${keys.join(", ")} }. Write ctx.emit(name, detail, init).`,
      );
    }
  },
};

const control = is.oneOrMany(
  { ...is.element, accepts: (value) => has(value, "addEventListener") },
  "a form control, or a list of them,",
);

const bindOptions = is.settings<BindOptions>({
  prop: is.text,
  event: eventType,
  parse: is.callback,
  format: is.callback,
});

/** A custom element may get its `value` when it is upgraded. */
const boundControl: Rule = {
  ...control,
  members(value: unknown, name, call) {
    control.members?.(value as never, name, call);
    const prop = (call.args[2] as BindOptions | undefined)?.prop ?? "value";
    if (!isElement(value) || prop in value || value.localName.includes("-")) return;
    warn(
      `${call.where}: <${value.localName}> has no ${prop}. Name its property with { prop }, or write to it in ctx.effect.`,
    );
  },
};

const ownSelector: Rule = {
  ...is.selector,
  mend: (value, call) =>
    isElement(value) ? "To search another element, use its querySelector." : is.selector.mend?.(value, call),
};

const delegated: Rule = {
  ...is.selector,
  mend: (value, call) =>
    isObject(value) ? "To listen to an element that you have, use ctx.on." : is.selector.mend?.(value, call),
};

type Method = Exclude<keyof Context, "host" | "props" | "refs" | "contexts" | "signal">;

/** The rules of each method of `ctx`. */
export const methods: Record<Method, Record<string, Rule>> = {
  on: { target: is.oneOrMany(target, target.expected), type: eventType, listener },
  delegate: { selector: delegated, type: eventType, listener: is.callback },
  emit: { name: emitted, detail },
  effect: { store: is.stores, run: is.callback },
  bind: { store: is.writableStore, control: boundControl, options: bindOptions },
  getElement: { selector: ownSelector },
  getElements: { selector: ownSelector },
  onCleanup: { cleanup: is.callback },
};

/** Puts a checked method over each one that `ctx` has. */
export function checkMethods(ctx: Partial<Context>): void {
  for (const [name, rules] of Object.entries(methods)) {
    const method = ctx[name as Method];
    if (method)
      Object.defineProperty(ctx, name, { value: checked(`ctx.${name}`, method, rules, tagOf(ctx)) });
  }
}

/** Warns of what setup returned in vain. */
export function checkReturned(ctx: Context, returned: unknown): void {
  const prefix = tagOf(ctx);
  if (isFunction(returned)) {
    warn(`${prefix}setup returned a function, which is never called. Pass a cleanup to ctx.onCleanup.`);
  }
  for (const name of isObject(returned) ? Object.keys(returned) : []) {
    if (!Object.hasOwn(ctx.props, `$${name}`)) continue;
    warn(`${prefix}setup returned a member ${name}, which hides the prop of that name. Rename one of them.`);
  }
}
