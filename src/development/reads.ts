// Warnings of what setup reads from `ctx` in vain. They do not throw, as shared code may ask what a component has.
import type { Context } from "../core/context-types.ts";
import { suggest, tagOf, warn } from "./checks/check.ts";
import { onMissing } from "./checks/members.ts";
import { methods } from "./ctx.ts";
import { nearest } from "./spelling.ts";

const declaringSteps = { props: "withProps", refs: "withRefs", contexts: "withContexts" } as const;
type Part = keyof typeof declaringSteps;

const members = ["host", "signal", ...Object.keys(declaringSteps), ...Object.keys(methods)];

/** What the core reads from a run that may lack it. */
const internal = ["controller", "requests"];

/** Catches a store that is taken for its value: printed, added to or assigned. */
function checkStores(prefix: string, stores: object): void {
  for (const [key, store] of Object.entries(stores)) {
    const start = `${prefix}ctx.props.${key} is a store, not its value.`;
    Object.defineProperty(store, Symbol.toPrimitive, {
      value() {
        warn(`${start} Read it with ${key}.get(), or follow it with ctx.effect.`);
        return store.toString();
      },
    });
    Object.defineProperty(stores, key, {
      get: () => store,
      set() {
        throw new TypeError(`${start} Write ${key}.set(value).`);
      },
    });
  }
}

/** The props' stores outlast a run, and need their traps only once. */
const trapped = new WeakSet<object>();

function checkPart(prefix: string, part: Part, declared: object): void {
  if (trapped.has(declared)) return;
  trapped.add(declared);
  if (part === "props") checkStores(prefix, declared);
  onMissing(declared, (name) => {
    const advice = suggest(name, Object.keys(declared));
    warn(`${prefix}ctx.${part}.${name} is not declared in .${declaringSteps[part]}. ${advice}`);
  });
}

function refuseBind(prefix: string): never {
  throw new TypeError(`${prefix}ctx.bind is not in skerry/core. Import define from "skerry" instead.`);
}

/** Sets the traps on `ctx` and on its props, refs and contexts. */
export function checkReads(ctx: Context): void {
  const prefix = tagOf(ctx);
  const parts = (Object.keys(declaringSteps) as Part[]).filter((part) => ctx[part]);
  for (const part of parts) checkPart(prefix, part, ctx[part]);

  const declaredLike = (name: string): string[] =>
    parts.flatMap((part) => {
      const key = Object.hasOwn(ctx[part], name) ? name : nearest(name, Object.keys(ctx[part]));
      return key ? `${part}.${key}` : [];
    });
  onMissing(ctx, (name) => {
    if (internal.includes(name)) return;
    if (name === "bind") return () => refuseBind(prefix);
    if (name === "contexts")
      return warn(`${prefix}ctx.contexts: it has none. Declare them with .withContexts.`);
    const meant = nearest(name, members) ?? declaredLike(name)[0];
    if (meant) warn(`${prefix}ctx.${name} does not exist. Did you mean ctx.${meant}?`);
  });
}
