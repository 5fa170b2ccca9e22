// Making a row from the template: its token, and the number that takes the token's place.
import { rowsOf } from "./parts.ts";

/** What Django, Rails and Symfony print for the number of a row that is yet to come, and one for anybody else. */
const usualTokens = /__prefix__|NEW_RECORD|__name__|__index__/;

/** The values of an attribute under `root`. */
export const valuesOf = (root: ParentNode, attribute: string): string[] =>
  [...root.querySelectorAll(`[${attribute}]`)].map((element) => element.getAttribute(attribute)!);

/** The template's token. The names of its own fields decide, as a nested template may have another. */
export const tokenOf = (template: HTMLTemplateElement): string | undefined =>
  usualTokens.exec(valuesOf(template.content, "name") + template.innerHTML)?.[0];

/** Every attribute and text in `root`, those of templates too, each with the innermost template around it. */
export function textsIn(root: Node, template?: HTMLTemplateElement): [Attr | Text, HTMLTemplateElement?][] {
  if (root instanceof Text) return [[root, template]];
  const attributes = root instanceof Element ? [...root.attributes] : [];
  return [
    ...attributes.map((attribute): [Attr, HTMLTemplateElement?] => [attribute, template]),
    ...(root instanceof HTMLTemplateElement
      ? textsIn(root.content, root)
      : [...root.childNodes].flatMap((child) => textsIn(child, template))),
  ];
}

/** A copy of the template's content, with `number` for its token. */
export function fillTemplate(template: HTMLTemplateElement, token: string | undefined, number: number): Node {
  const copy = template.content.cloneNode(true);
  if (!token) return copy;
  const hasTwo = (word: string) => word.split(token).length > 2;
  const sharing = new Set(
    textsIn(copy).flatMap(([text, inner]) =>
      inner && text.nodeName === "name" && hasTwo(text.nodeValue!) ? [inner] : [],
    ),
  );
  for (const [text, inner] of textsIn(copy)) {
    const value = text.nodeValue!;
    if (!value.includes(token) || text.nodeName === "token") continue;
    // Django gives a nested formset the same token. Of two in one name, the first is the outer row's.
    text.nodeValue = sharing.has(inner!)
      ? value.replace(/\S+/g, (word) => (hasTwo(word) ? word.replace(token, `${number}`) : word))
      : // Symfony's label for a row is the token and `label__`.
        value.replaceAll(`${token}label__`, token).replaceAll(token, `${number}`);
  }
  return copy;
}

/**
 * A number that no row has, or had: Symfony would take a new row with a removed one's number for that row, edited.
 * The template keeps the count, so that a cached page has it too.
 */
export function noteNextNumber(container: Element, template: HTMLTemplateElement, token?: string): number {
  let next = Math.max(rowsOf(container).length, Number(template.dataset.next) || 0);
  for (const attribute of token ? ["name", "id"] : []) {
    const stem = valuesOf(template.content, attribute)
      .find((value) => value.includes(token!))
      ?.split(token!)[0];
    if (stem === undefined) continue;
    for (const value of valuesOf(container.closest("form") ?? container, attribute)) {
      const number = value.startsWith(stem) ? Number.parseInt(value.slice(stem.length), 10) : Number.NaN;
      if (number >= next && Number.isSafeInteger(number + 1)) next = number + 1;
    }
  }
  template.dataset.next = `${next}`;
  return next;
}
