import { elementError } from "./errors.ts";
import { marker, type Scope } from "./scope.ts";

/** One of a component's own descendants. */
export interface Descendant {
  element: Element;
  /** Its `data-ref`, without the host's tag if it was handed up. */
  ref: string | null;
  /** False inside an element that is not defined yet, and so may turn out to be a component. */
  certain: boolean;
}

function collect(found: Descendant[], tag: string, parent: Element, own: boolean, certain: boolean): void {
  for (let element = parent.firstElementChild; element; element = element.nextElementSibling) {
    const ref = element.getAttribute("data-ref");
    const handedUp = ref?.[tag.length] === ":" && ref.startsWith(tag);
    if (handedUp) found.push({ element, ref: ref.slice(tag.length + 1), certain: true });
    else if (own) found.push({ element, ref, certain });

    const name = element.firstElementChild && element.localName;
    if (!name || name === tag) continue;
    // Ask the registry: an inner element is upgraded only after the outer one has connected.
    const type = name.includes("-") && name !== "is-land" ? customElements.get(name) : HTMLElement;
    collect(found, tag, element, own && !(type && marker in type.prototype), certain && type !== undefined);
  }
}

/** The own descendants of `host`, in document order. */
export function ownDescendants(host: Element): Descendant[] {
  const found: Descendant[] = [];
  collect(found, host.localName, host, true, true);
  return found;
}

/** A test for descendants of `host`. Unlike `matches`, it lets `:scope` mean the host. */
export function matching(host: Element, selector: string): (descendant: Descendant) => boolean {
  const matches = new Set(host.querySelectorAll(selector));
  return ({ element }) => matches.has(element);
}

/** `ctx.getElements`. */
export const getElements = ({ host }: Scope, selector: string): Element[] =>
  ownDescendants(host)
    .filter(matching(host, selector))
    .map(({ element }) => element);

/** The first own match. One that may belong to a nested element, not defined yet, comes last. */
export function findOwn(host: Element, selector: string): Element | undefined {
  const found = ownDescendants(host).filter(matching(host, selector));
  return (found.find(({ certain }) => certain) ?? found[0])?.element;
}

/** `ctx.getElement`. */
export function getElement({ host }: Scope, selector: string): Element {
  const element = findOwn(host, selector);
  if (!element) throw elementError(host, `expected ${selector}, found none`);
  return element;
}
