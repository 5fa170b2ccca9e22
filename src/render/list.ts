import { arrange } from "./arrange.ts";

/** What `renderList` shows, and how. */
export interface RenderListOptions<Item, Row extends Element = HTMLElement> {
  /** The items, in the order of their rows. */
  data: readonly Item[];
  /** An item's identity. It is compared, as text, with the `data-key` of the rows. */
  key: (item: Item, index: number) => string | number;
  /** Writes an item into its row. Runs for every row; a new one is not in the page yet. */
  update?: (row: Row, item: Item, index: number) => void;
}

function createRow(container: Element, template: HTMLTemplateElement, key: string): Element {
  // Inside <svg>, the parser makes a <template> that has children instead of content.
  let elements = (template.content ?? template).children;
  // Outside it, shapes are only parsed as SVG when they are wrapped in <svg>.
  const svg = container instanceof SVGElement && container.localName !== "foreignObject";
  if (svg && elements[0]?.localName === "svg") elements = elements[0].children;
  if (elements.length !== 1 || (svg && elements[0] instanceof HTMLElement)) {
    throw new Error(`<${container.localName}>: expected one ${svg ? "SVG " : ""}element in the template`);
  }
  const row = document.importNode(elements[0] as HTMLElement, true);
  row.dataset.key = key;
  return row;
}

/**
 * Gives `container` one row for each item. A child with the item's `data-key` is kept, whoever rendered
 * it; other rows are copies of `template`. Children without `data-key` are left alone.
 *
 * @example
 * ctx.effect($todos, (todos) => {
 *   renderList(ctx.refs.list, ctx.refs.row, {
 *     data: todos,
 *     key: (todo) => todo.id,
 *     update: (row, todo) => { row.textContent = todo.title; },
 *   });
 * });
 */
export function renderList<Item, Row extends Element = HTMLElement>(
  container: Element,
  template: HTMLTemplateElement,
  { data, key, update }: RenderListOptions<Item, Row>,
): void {
  const current = [...container.querySelectorAll<HTMLElement>(":scope>[data-key]")];
  const existing = new Map(current.map((row) => [row.dataset.key, row]));
  const wanted = new Map<string, Element>();
  data.forEach((item, index) => {
    const name = `${key(item, index)}`;
    if (wanted.has(name)) throw new Error(`<${container.localName}>: duplicate data-key="${name}"`);
    wanted.set(name, existing.get(name) ?? createRow(container, template, name));
  });

  const rows = [...wanted.values()];
  rows.forEach((row, index) => {
    update?.(row as Row, data[index]!, index);
  });
  arrange(container, current, rows);
}
