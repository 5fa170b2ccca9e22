// Markup in a `<template>` is not in the page until a click copies it there, and the check clicks nothing.
import { fillTemplate, noteNextNumber, tokenOf } from "../../attachments/rows/template.ts";
import { markAttribute, type Observation } from "./protocol.ts";

/** What a script replaces before it uses a template. */
const placeholder = /^$|\{\{|\$\{|<%|\[\[|__\w+__|NEW_RECORD|^\{\w+\}$|^%\w+%$/;

const isTemplate = (element: Element): element is HTMLTemplateElement =>
  element instanceof HTMLTemplateElement;

/** The elements under a node, with the content of templates. */
export const withTemplates = (root: ParentNode): Element[] =>
  [...root.querySelectorAll("*")].flatMap((each) =>
    isTemplate(each) ? [each, ...withTemplates(each.content)] : each,
  );

/** Whether a template is a form's new row, and stands where its copies go. */
const isRow = (template: HTMLTemplateElement): boolean =>
  !template.hasAttribute("data-island") &&
  !!(template.content.querySelector("[data-row]") || (template.closest("form") && tokenOf(template)));

/** A suggestion for a copy's value, with the template's tokens again where the copy has numbers. */
function withTokens(suggestion: string, copied: string, written: string): string {
  const numbers = copied.match(/\d+/g) ?? [];
  const pieces = copied.split(/\d+/).map((piece) => piece.replace(/\W/g, "\\$&"));
  const tokens = written.match(new RegExp(`^${pieces.join("(.+?)")}$`, "s"))?.slice(1) ?? numbers;
  let index = 0;
  return suggestion.replace(/\d+/g, (number) => (number === numbers[index] ? tokens[index++]! : number));
}

export interface Rows {
  /** Puts one copy of each new template for rows into the page, to be checked like the rest. Says whether it did. */
  add(elements: Element[]): boolean;
  /** Whether an element is a template that has been copied. */
  has(element: Element): boolean;
  /** An observation as it would be with the tokens that the template has. */
  asWritten(observation: Observation): Observation;
}

export function watchRows(): Rows {
  const copied = new WeakSet<Element>();
  /** The elements in the templates, by their marks. */
  const originals = new Map<string | null, Element>();

  function addRow(template: HTMLTemplateElement): void {
    copied.add(template);
    for (const element of withTemplates(template.content)) {
      const mark = element.getAttribute(markAttribute);
      // A nested template is met again in the copy, with the outer row's number in it.
      if (!originals.has(mark)) originals.set(mark, element);
    }
    const set = template.closest("sk-rows");
    const token = set?.getAttribute("token") || tokenOf(template);
    template.before(
      fillTemplate(
        template,
        token,
        noteNextNumber(set ?? template.parentElement ?? template, template, token),
      ),
    );
  }

  return {
    add(elements) {
      const fresh = elements.filter(isTemplate).filter((each) => !copied.has(each) && isRow(each));
      fresh.forEach(addRow);
      return fresh.length > 0;
    },
    has: (element) => copied.has(element),
    asWritten(observation) {
      const { mark, attribute, suggestion } = observation;
      const value = attribute && originals.get(String(mark))?.getAttribute(attribute.name);
      if (!attribute || !value) return observation;
      return {
        ...observation,
        attribute: { ...attribute, value },
        suggestion: suggestion && withTokens(suggestion, attribute.value, value),
      };
    },
  };
}

/** The content of the templates among `elements`. That of an island is unpacked, or left for a reason. */
export const inertElements = (elements: Element[]): Element[] =>
  elements
    .filter(isTemplate)
    .filter((template) => !template.hasAttribute("data-island"))
    .flatMap(({ content }) => withTemplates(content));

/** Copies of the components among a template's elements. They read their props, and are never started. */
export const samplesOf = (inert: Element[]): Element[] =>
  inert.flatMap((element) => {
    const type = customElements.get(element.localName);
    if (!type || !(Symbol.for("skerry") in type.prototype)) return [];
    const copy = element.cloneNode() as Element;
    for (const name of (type as { observedAttributes?: string[] }).observedAttributes ?? []) {
      if (placeholder.test(copy.getAttribute(name) ?? "")) copy.removeAttribute(name);
    }
    return document.importNode(copy);
  });
