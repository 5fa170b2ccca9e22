// A browser keeps no source positions. So the start tags that a finding can be about get a numbered
// attribute on their way to it, which follows them through moves, clones and unpacked templates.
import { parse, parseFragment, serialize, type Token, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { nearPartAttribute } from "../part-attributes.ts";
import { type Fragment, markAttribute } from "../probe/protocol.ts";
import { addToTags, decode, encodingOf } from "./encoding.ts";

/** A piece of the served HTML, as it is written there. */
export interface Span {
  line: number;
  column: number;
  text: string;
}

export interface StartTag extends Span {
  name: string;
  attributes: Map<string, Span & { value: string }>;
}

/** A server's answer. */
export interface Served {
  bytes: Uint8Array;
  contentType: string;
  isFragment?: boolean;
  /** The number for the first marked tag. A page and a fragment in it must not share any. */
  firstMark?: number;
}

export interface Source {
  /** The HTML for the browser. */
  marked: Uint8Array;
  encoding?: string;
  /** The same as text, for a fragment. */
  fragment?: Pick<Fragment, "html" | "isDocument">;
  /** The marked tags, in the order of their numbers. */
  tags: StartTag[];
  isEmpty: boolean;
  hasPasswordField: boolean;
}

const attributeOf = (element: Tree.Element, wanted: string): string | undefined =>
  element.attrs.find(({ name }) => name === wanted)?.value;

/** The elements under a node in document order, with the content of templates. */
function elementsIn(parent: Tree.ParentNode): Tree.Element[] {
  const found: Tree.Element[] = [];
  const stack = parent.childNodes.toReversed();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (!("tagName" in node)) continue;
    found.push(node);
    const { childNodes } = "content" in node ? node.content : node;
    for (const child of childNodes.toReversed()) stack.push(child);
  }
  return found;
}

const needsMark = (element: Tree.Element): boolean =>
  element.tagName.includes("-") ||
  element.tagName === "script" ||
  element.attrs.some(({ name }) => ["data-ref", "is", "data-error-for"].includes(name)) ||
  !!nearPartAttribute(
    element.tagName,
    element.attrs.map(({ name }) => name),
  );

/** The loader knows `once` templates by their content, so the elements of a repeat get the first one's marks. */
function originalsOf(elements: Tree.Element[]): Map<Tree.Element, Tree.Element> {
  const firsts = new Map<string, Tree.Element[]>();
  const originals = new Map<Tree.Element, Tree.Element>();
  for (const template of elements) {
    if (template.tagName !== "template" || attributeOf(template, "data-island") !== "once") continue;
    const key = serialize(template);
    const content = elementsIn((template as Tree.Template).content);
    if (!firsts.has(key)) firsts.set(key, content);
    for (const [index, element] of content.entries()) originals.set(element, firsts.get(key)![index]!);
  }
  return originals;
}

function startTagOf(html: string, element: Tree.Element, location: Token.ElementLocation): StartTag {
  const spanOf = ({ startLine, startCol, startOffset, endOffset }: Token.Location): Span => ({
    line: startLine,
    column: startCol,
    text: html.slice(startOffset, endOffset),
  });
  const attributes = element.attrs.flatMap(({ name, value }) => {
    const place = location.attrs?.[name];
    return place ? [[name, { ...spanOf(place), value }] as const] : [];
  });
  const endOffset = location.startOffset + 1 + element.tagName.length;
  return { ...spanOf({ ...location, endOffset }), name: element.tagName, attributes: new Map(attributes) };
}

export function readSource({ bytes: view, contentType, isFragment, firstMark = 0 }: Served): Source {
  const bytes = Buffer.from(view.buffer, view.byteOffset, view.length);
  const encoding = encodingOf(bytes, contentType);
  const html = decode(bytes, encoding);
  const isDocument =
    !isFragment || /^\s*(<!--(?:(?!-->).)*-->\s*)*<(!doctype|html|head|body)[\s>]/is.test(html);
  const options = { sourceCodeLocationInfo: true };
  const elements = elementsIn(isDocument ? parse(html, options) : parseFragment(html, options));
  const originals = originalsOf(elements);
  const tags: StartTag[] = [];
  const numbers = new Map<Tree.Element, number>();
  // By offset, since the parser may make several elements of one tag, and may move them out of a table.
  const marks = new Map<number, string>();
  for (const element of elements) {
    const location = element.sourceCodeLocation;
    if (!location || !needsMark(element)) continue;
    numbers.set(element, firstMark + tags.push(startTagOf(html, element, location)) - 1);
    marks.set(location.startOffset, ` ${markAttribute}="${numbers.get(originals.get(element) ?? element)}"`);
  }

  const marked = addToTags(bytes, encoding, html, marks);
  return {
    marked,
    encoding,
    fragment: isFragment ? { html: decode(marked, encoding), isDocument } : undefined,
    tags,
    isEmpty: !html.trim(),
    hasPasswordField: elements.some((element) => attributeOf(element, "type")?.toLowerCase() === "password"),
  };
}
