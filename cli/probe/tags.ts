import { nearest } from "../../src/development/spelling.ts";
import { hasFailed, placeOf, tagOf } from "./elements.ts";
import { isStranded } from "./islands.ts";
import type { Observation } from "./protocol.ts";

/** Tags that other tools put into pages and never define: Astro, Next.js, MathJax, Angular and htmx. */
const plainByDesign = /^(astro-(static-)?slot|next-route-announcer|mjx-.*|ng-.*|router-outlet|hx-partial)$/;

/** The elements whose tag has no definition, apart from those that a failed import accounts for. */
export const undefinedElements = (elements: Element[], allowed: RegExp): Element[] =>
  elements.filter((element) => {
    const tag = tagOf(element);
    if (!tag || element.matches(":defined") || customElements.get(tag)) return false;
    return !allowed.test(tag) && !plainByDesign.test(tag) && !hasFailed(element) && !isStranded(element);
  });

/** A template's tags may be defined only when it is used. But a near miss of a ready-made tag never will be. */
export const misspeltTags = (inert: Element[], defined: Set<string>): Element[] =>
  inert.filter(({ localName }) => localName.startsWith("sk-") && nearest(localName, defined));

export function undefinedTag(element: Element, defined: Set<string>): Observation {
  const tag = tagOf(element)!;
  return {
    kind: "tag",
    tag: element.localName,
    cause: tag === "is-land" ? 'never defined; import "skerry/island"' : "never defined",
    suggestion: nearest(tag, [...defined, "is-land"]),
    ...placeOf(element, tag === element.localName ? undefined : "is"),
  };
}
