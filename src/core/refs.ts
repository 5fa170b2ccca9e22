import { elementError } from "./errors.ts";
import { type Descendant, matching, ownDescendants } from "./own.ts";

/** Elements by tag name. Where HTML and SVG share a name, such as `a`, it is the HTML one. */
export type TagMap = HTMLElementTagNameMap & Omit<SVGElementTagNameMap, keyof HTMLElementTagNameMap>;

/** A declared ref, which gives a `Value` in `ctx.refs`. */
export type Ref<Value = unknown> = (host: Element, name: string, own: Descendant[]) => Value;

/** The `r` of `.withRefs((r) => …)`. Each takes a tag name, a CSS selector or nothing. */
export interface RefBuilders {
  /** An element that must be there. @example r.one("button") */
  one<Tag extends keyof TagMap>(tag: Tag): Ref<TagMap[Tag]>;
  one<Type extends Element = HTMLElement>(selector?: string): Ref<NoInfer<Type>>;
  /** Any number of elements. @example r.many("li") */
  many<Tag extends keyof TagMap>(tag: Tag): Ref<TagMap[Tag][]>;
  many<Type extends Element = HTMLElement>(selector?: string): Ref<NoInfer<Type>[]>;
  /** An element or `null`. @example r.optional(".hint") */
  optional<Tag extends keyof TagMap>(tag: Tag): Ref<TagMap[Tag] | null>;
  optional<Type extends Element = HTMLElement>(selector?: string): Ref<NoInfer<Type> | null>;
}

const builder =
  (many: boolean, required: boolean) =>
  (selector?: string): Ref => {
    const isTag = /^[a-z][\w-]*$/.test(selector ?? "");
    const hasTag = ({ element }: Descendant): boolean => !selector || element.localName === selector;

    const lookUp: Ref = (host, name, own) => {
      const fits = selector && !isTag ? matching(host, selector) : hasTag;
      const search = (among: Descendant[]): Descendant[] => {
        const named = among.filter(({ ref }) => ref === name);
        return named[0] || !selector ? named : among.filter((each) => fits(each) && !(isTag && each.ref));
      };
      const fail = (found: string | number): never => {
        throw elementError(
          host,
          `ref "${name}": expected one ${selector ?? `[data-ref="${name}"]`}, found ${found}`,
        );
      };
      const check = (each: Descendant): Element =>
        fits(each) ? each.element : fail(`<${each.element.localName}>`);

      if (many) return search(own).map(check);
      let found = search(own.filter(({ certain }) => certain));
      if (!found[0]) found = search(own);
      // Several unnamed elements of the tag: a guess could pick the wrong one.
      if (found[0] && !(isTag && found[1] && !found[0].ref)) return check(found[0]);
      return required ? fail(found.length || "none") : null;
    };

    // Most refs are one named element with the right tag, and need none of the above.
    return (host, name, own) => {
      const first = many ? undefined : own.find(({ ref }) => ref === name);
      return first?.certain && hasTag(first) ? first.element : lookUp(host, name, own);
    };
  };

export const refBuilders = {
  one: builder(false, true),
  many: builder(true, false),
  optional: builder(false, false),
} as RefBuilders;

/** Looks up each declared ref, and throws for one that is missing or wrong. */
export function findRefs(host: Element, declared: Record<string, Ref>): Record<string, unknown> {
  const refs: Record<string, unknown> = {};
  let own: Descendant[] | undefined;
  for (const name in declared) {
    own ??= ownDescendants(host);
    refs[name] = declared[name]!(host, name, own);
  }
  return refs;
}
