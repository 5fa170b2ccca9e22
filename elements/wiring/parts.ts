import type { Ref, RefBuilders } from "skerry/core";

/** Finds a part by its place among the children of a tag. */
type Place = (children: Element[], host: Element) => Element | null | undefined;

/** What a person can press. */
export const buttons = "button,a[href],[role=button],[type=button],[type=submit]";

/** The children that count as parts. */
export const content = ":scope > :not(script,style,link,template,[type=hidden])";

/** The error for a part that is missing. */
export const expected = (host: Element, what: string): Error =>
  new Error(`<${host.localName}> expected ${what}, found none`);

/** The element itself if it matches, else the first match inside it. */
const within = (element: Element | undefined, selector: string): Element | null | undefined =>
  element?.matches(selector) ? element : element?.querySelector(selector);

/** The first of two children, or the control inside it. An only child counts if it is such a control. */
export const control =
  (selector: string): Place =>
  ([first, second]) =>
    second ? (within(first, selector) ?? first) : first?.matches(selector) ? first : null;

/** The first element that matches, at any depth. */
export const firstMatch =
  (selector: string): Place =>
  (_, host) =>
    host.querySelector(selector);

/** The second child. */
export const secondChild: Place = (children) => children[1];

/** Whether an element lies in a tag that is not defined yet. Its `data-ref` is then meant for that tag. */
function isPromised(element: Element, host: Element): boolean {
  const parent = element.parentElement!;
  const tag = parent.localName;
  return parent !== host && ((tag.includes("-") && !customElements.get(tag)) || isPromised(parent, host));
}

/** A ref to a part that may be absent: the element with one of `names` as its `data-ref`, else the one in `place`. */
export function optionalPart<Part extends Element = HTMLElement>(
  r: RefBuilders,
  names: string[],
  place: Place,
): Ref<NoInfer<Part> | undefined> {
  const byName = r.optional();
  return (host) => {
    // Most tags name no part, and one search tells so.
    const named = (host.querySelector("[data-ref]") ? names : [])
      .map((name) => byName(host, name))
      .find((element) => element && (element.dataset.ref!.includes(":") || !isPromised(element, host)));
    const children = [...host.querySelectorAll(content)];
    return (named ?? place(children, host) ?? undefined) as Part | undefined;
  };
}

/** The same for a part that must be there. `what` tells the author what to add, and where. */
export function part<Part extends Element = HTMLElement>(
  r: RefBuilders,
  names: string[],
  what: string,
  place: Place,
): Ref<NoInfer<Part>> {
  const find = optionalPart<Part>(r, names, place);
  return (host, name) => {
    const found = find(host, name);
    if (found) return found;
    throw expected(host, `${what}, or data-ref="${names[0]}"`);
  };
}

/** Runs `attach`. An attachment's error names no tag, and a page may have many. */
export function naming<Result>(host: Element, attach: () => Result): Result {
  try {
    return attach();
  } catch (cause) {
    throw new Error(`<${host.localName}> ${(cause as Error).message}`, { cause });
  }
}
