// `define`, with each step checked.
import {
  type Builder,
  type Declarations,
  type Define,
  type Part,
  register,
  type Setup,
  toDefinition,
} from "../core/define.ts";
import type { Component, Definition, Mixin } from "../core/element.ts";
import type { Instance } from "../core/instance.ts";
import type { Prop } from "../core/prop-kinds.ts";
import { check, checked, type Rule, warn } from "./checks/check.ts";
import { describe, has, isClass, isObject } from "./checks/describe.ts";
import { withKnownMethods } from "./checks/members.ts";
import { callback, optional } from "./checks/rules.ts";
import { checkMethods, checkReturned } from "./ctx.ts";
import { noteDefinition } from "./hot/modules.ts";
import { noteMembers, type Version } from "./hot/replace.ts";
import { checkScripts, watchAttributes } from "./markup.ts";
import { checkedPropBuilders, declaredProp, watchWrites } from "./props.ts";
import { checkReads } from "./reads.ts";
import { checkedRefBuilders, declaredRef, withAdvice } from "./refs.ts";

/** How long a builder may go without its `.setup` before that is taken for an oversight. */
const PATIENCE_MS = 1000;

const tagName: Rule = {
  expected: "a name in lower case with a hyphen",
  accepts: (value) => typeof value === "string" && /^[a-z][^A-Z\s/>]*$/.test(value) && value.includes("-"),
  mend(value) {
    if (typeof value !== "string") return 'The tag comes first: define("x-counter", setup).';
    const words = value
      .replace(/([a-z\d])([A-Z])/g, "$1 $2")
      .toLowerCase()
      .match(/[a-z][a-z\d]*/g) ?? ["name"];
    return `Write define("${words[1] ? words.join("-") : `x-${words[0]}`}").`;
  },
};

const setupFunction: Rule = {
  ...callback,
  mend(value) {
    if (isClass(value))
      return "Skerry makes the class: write (ctx) => { … }, and add to the class with .withMixin.";
    return isObject(value)
      ? "Declare in steps: define(tag).withProps((p) => ({ … })).setup((ctx) => { … })."
      : "Write .setup((ctx) => { … }).";
  },
};

const context: Rule = {
  expected: "a context",
  accepts: (value) => has(value, "consume"),
  mend: (value) =>
    `Make it with createContext(${typeof value === "string" ? JSON.stringify(value) : "key"}) of skerry/context.`,
};

const contexts = optional({
  expected: "an object of contexts",
  named: true,
  accepts: (value) => isObject(value) && !has(value, "consume"),
  mend: () => "Give each a name: .withContexts({ theme }).",
  members(given: object, _name, call) {
    for (const [name, value] of Object.entries(given)) check(value, name, context, call);
  },
});

const mixinFunction: Rule = {
  ...callback,
  mend: () => "Write .withMixin((Base) => class extends Base { … }).",
};

/** Calls the function given to `.withProps` or `.withRefs`, and checks each entry of its answer. */
function declare(where: string, letter: string, given: unknown, builders: object, entry: Rule): object {
  const usage = `(${letter}) => ({ name: ${letter}.… })`;
  const call = { where, usage, args: [given] };
  check(given, "its argument", { ...callback, mend: () => `Write ${usage}.` }, call);
  const declared = (given as (builders: object) => object | undefined)(builders);
  const answer: Rule = {
    expected: "the function to return an object",
    named: true,
    lenient: true,
    accepts: (value) => value !== undefined && !Array.isArray(value),
    mend: () => `Put parentheses around the braces: ${usage}.`,
  };
  check(declared, "", answer, call);
  for (const [name, value] of Object.entries(declared ?? {})) check(value, name, entry, call);
  return declared ?? {};
}

const mapValues = <Value>(object: Record<string, Value> = {}, map: (value: Value, name: string) => Value) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value, name)]));

function checkedDefinition(prefix: string, declared: Declarations, setup: Setup): Definition {
  const props = mapValues(declared.props, (prop, name) => watchWrites(prefix, name, prop as Prop));
  const refs = mapValues(declared.refs, (ref) => withAdvice(ref, Object.keys(declared.refs!)));
  const definition = toDefinition({ ...declared, props, refs }, (ctx) => {
    checkScripts(ctx.host, definition.props);
    checkMethods(ctx);
    checkReads(ctx);
    const returned = setup(ctx);
    checkReturned(ctx, returned);
    noteMembers(ctx.host, returned);
    return returned;
  });
  return definition;
}

/** The class's first mixin. It checks each element's attributes, and knows the elements for an edit. */
const watching =
  (hosts: Set<Component>): Mixin =>
  (Base) =>
    class extends (Base as new () => Component) {
      override connectedCallback(): void {
        hosts.add(this);
        watchAttributes(this);
        super.connectedCallback();
      }

      override disconnectedCallback(): void {
        hosts.delete(this);
        super.disconnectedCallback();
      }
    };

const checkedMixin =
  (prefix: string, mixin: Mixin): Mixin =>
  (Base) => {
    const made = mixin(Base);
    if (typeof made === "function") return made;
    const advice = "Write (Base) => class extends Base { … }.";
    throw new TypeError(
      `${prefix}withMixin: expected the mixin to return a class, found ${describe(made)}. ${advice}`,
    );
  };

function builder(tag: string, declared: Declarations, mixins: Mixin[], onSetup: () => void): Builder {
  const prefix = `<${tag}> `;
  const add = (part: Part, more: object): Builder =>
    builder(tag, { ...declared, [part]: { ...declared[part], ...more } }, mixins, onSetup);
  const finish = (setup: Setup): unknown => {
    onSetup();
    const version: Version = { definition: checkedDefinition(prefix, declared, setup), mixins };
    const defineClass = (hosts: Set<Component>) =>
      register(tag, version.definition, [
        watching(hosts),
        ...mixins.map((mixin) => checkedMixin(prefix, mixin)),
      ]);
    return noteDefinition(tag, version, defineClass);
  };
  const withMixin = (mixin: Mixin) => builder(tag, declared, [...mixins, mixin], onSetup);

  return withKnownMethods(`define("${tag}")`, {
    withProps: (given: unknown) =>
      add("props", declare(`${prefix}withProps`, "p", given, checkedPropBuilders(prefix), declaredProp)),
    withRefs: (given: unknown) =>
      add("refs", declare(`${prefix}withRefs`, "r", given, checkedRefBuilders(prefix), declaredRef)),
    withEvents: () => builder(tag, declared, mixins, onSetup),
    withContexts: checked("withContexts", (given: object) => add("contexts", given), { contexts }, prefix),
    withMixin: checked("withMixin", withMixin, { mixin: mixinFunction }, prefix),
    setup: checked("setup", finish, { setup: setupFunction }, prefix),
  }) as Builder;
}

function start(Run: typeof Instance, tag: string, setup?: Setup): unknown {
  const remind = (): void => {
    if (!customElements.get(tag)) warn(`<${tag}> is not defined: end its steps with .setup((ctx) => { … }).`);
  };
  const reminder = globalThis.customElements && setTimeout(remind, PATIENCE_MS);
  const steps = builder(tag, { Instance: Run }, [], () => clearTimeout(reminder));
  return setup ? steps.setup(setup) : steps;
}

/** `createDefine` of the development build. */
export const createDefine = <HasBind extends boolean>(Run: typeof Instance) =>
  checked(
    "define",
    start.bind(null, Run),
    { tag: tagName, setup: optional(setupFunction) },
    "",
  ) as Define<HasBind>;
