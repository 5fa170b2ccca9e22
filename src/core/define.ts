import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Context } from "./bind-types.ts";
import type { Context as CoreContext } from "./context-types.ts";
import { type ContextSource, createClass, type Definition, type Mixin } from "./element.ts";
import type { SkerryElement } from "./element-types.ts";
import type { Instance } from "./instance.ts";
import { type Prop, type PropBuilders, propBuilders, type SchemaProp } from "./prop-kinds.ts";
import { nameProps } from "./props.ts";
import { type Ref, type RefBuilders, refBuilders } from "./refs.ts";

/** A bare schema's prop is `undefined` until it gets a value, unless the schema has an answer to that. */
type SchemaValue<Schema> =
  Schema extends StandardSchemaV1<infer Input, infer Output>
    ? Output | (undefined extends Input ? (unknown extends Input ? undefined : never) : undefined)
    : never;

type PropValues<Declared> = {
  [Name in keyof Declared]: Declared[Name] extends StandardSchemaV1
    ? SchemaValue<Declared[Name]>
    : Declared[Name] extends Prop<infer Value>
      ? Value
      : Declared[Name] extends { schema: infer Schema }
        ? SchemaValue<Schema>
        : never;
};

type RefValues<Declared> = {
  [Name in keyof Declared]: Declared[Name] extends Ref<infer Value> ? Value : never;
};

type ContextValues<Declared> = {
  [Name in keyof Declared]: Declared[Name] extends ContextSource<infer Value> ? Value : never;
};

/** What setup returned, if that was an object. An async setup adds no members. */
type Members<Returned> =
  Returned extends Promise<unknown> ? unknown : Returned extends object ? Returned : unknown;

/** Refuses what setup must not return: a function, which would never be called, or a prop's name. */
type Checked<Returned, Props = unknown> = Returned &
  (Members<Returned> extends (...args: never) => unknown
    ? "pass a cleanup to ctx.onCleanup"
    : [keyof Members<Returned> & keyof Props] extends [never]
      ? unknown
      : "a member cannot have the name of a prop");

/** The steps of `define()`. Each is optional, they go in any order, and `setup` ends them. */
export interface Builder<
  Props = unknown,
  Refs = unknown,
  Details = unknown,
  Contexts = unknown,
  Added = unknown,
  HasBind extends boolean = true,
> {
  /** Declares props. @example .withProps((p) => ({ count: p.number(0) })) */
  withProps<Declared extends Record<string, Prop | SchemaProp>>(
    declare: (p: PropBuilders) => Declared,
  ): Builder<Props & PropValues<Declared>, Refs, Details, Contexts, Added, HasBind>;

  /** Declares the elements that setup needs. @example .withRefs((r) => ({ save: r.one("button") })) */
  withRefs<Declared extends Record<string, Ref>>(
    declare: (r: RefBuilders) => Declared,
  ): Builder<Props, Refs & RefValues<Declared>, Details, Contexts, Added, HasBind>;

  /** Declares events and their details. @example .withEvents<{ bump: number; close: undefined }>() */
  withEvents<Declared extends object>(): Builder<Props, Refs, Details & Declared, Contexts, Added, HasBind>;

  /** Makes setup wait for contexts. @example .withContexts({ cart: cartContext }) */
  withContexts<Declared extends Record<string, ContextSource>>(
    contexts: Declared,
  ): Builder<Props, Refs, Details, Contexts & ContextValues<Declared>, Added, HasBind>;

  /** Extends the element's class. @example .withMixin(formAssociated) */
  withMixin<Instance extends HTMLElement>(
    mixin: (Base: CustomElementConstructor) => new () => Instance,
  ): Builder<Props, Refs, Details, Contexts, Added & Omit<Instance, keyof HTMLElement>, HasBind>;

  /** Registers the element and returns its class. The members that `setup` returns become public. */
  setup<Returned>(
    setup: (
      ctx: HasBind extends true
        ? Context<Props, Refs, Details, Contexts, Added>
        : CoreContext<Props, Refs, Details, Contexts, Added>,
    ) => Checked<Returned, Props>,
  ): new () => SkerryElement<Props & Added & Members<Returned>, Details>;
}

/** The two ways to call `define`: with a tag alone, for its steps, or with the setup too. */
export interface Define<HasBind extends boolean> {
  (tag: string): Builder<unknown, unknown, unknown, unknown, unknown, HasBind>;
  <Returned>(
    tag: string,
    setup: (ctx: HasBind extends true ? Context : CoreContext) => Checked<Returned>,
  ): new () => SkerryElement<Members<Returned>>;
}

export type Setup = (ctx: Context) => unknown;

/** The parts of a component that several steps may add to. */
export type Part = "props" | "refs" | "contexts";

/** All that the builder's steps have gathered. */
export interface Declarations {
  Instance: typeof Instance;
  props?: Record<string, Prop | SchemaProp>;
  refs?: Record<string, Ref>;
  contexts?: Record<string, ContextSource>;
}

/** What a class needs, from the builder's steps and the setup that ends them. */
export const toDefinition = (
  { Instance, props = {}, refs = {}, contexts = {} }: Declarations,
  setup: Setup,
): Definition => ({
  props: nameProps(props),
  refs,
  contexts: Object.entries(contexts),
  setup,
  Instance,
});

/** Defines the tag, unless it is taken, and gives its class. */
export function register(tag: string, definition: Definition, mixins: Mixin[]): unknown {
  // On a server there is nothing to register.
  if (!globalThis.customElements) return class {};
  if (customElements.get(tag)) console.warn(`<${tag}> is already defined`);
  else {
    customElements.define(
      tag,
      mixins.reduce((type, mixin) => mixin(type), createClass(definition)),
    );
  }
  return customElements.get(tag);
}

function builder(tag: string, declared: Declarations, mixins: Mixin[]): Builder {
  const add = (part: Part, more?: object): Builder =>
    builder(tag, { ...declared, [part]: { ...declared[part], ...more } }, mixins);
  return {
    withProps: (declare) => add("props", declare(propBuilders)),
    withRefs: (declare) => add("refs", declare(refBuilders)),
    withEvents: () => builder(tag, declared, mixins),
    withContexts: (contexts) => add("contexts", contexts),
    withMixin: (mixin) => builder(tag, declared, [...mixins, mixin]),
    setup: (setup) => register(tag, toDefinition(declared, setup), mixins),
  } as Builder;
}

/** Makes a `define` whose components get a `ctx` of the class `Run`. */
export const createDefine = <HasBind extends boolean>(Run: typeof Instance) =>
  ((tag: string, setup?: Setup) => {
    const steps = builder(tag, { Instance: Run }, []);
    return setup ? steps.setup(setup) : steps;
  }) as Define<HasBind>;
