// Which elements are a set's own. Whatever lies in one of its rows may belong to a set nested there.

/** The row that an element is, or is in. */
export const rowAround = (element: Element | null): HTMLElement | null | undefined =>
  element?.closest<HTMLElement>("[data-row]");

/** The matches in `parent` that are in no row inside it. */
export function own<Found extends Element = HTMLElement>(parent: Element, selector: string): Found[] {
  const outer = rowAround(parent);
  return [...parent.querySelectorAll<Found>(selector)].filter((it) => rowAround(it.parentElement) === outer);
}

/** The rows of a set, removed ones included. */
export const rowsOf = (container: Element): HTMLElement[] => own(container, "[data-row]");

/** The template of a new row. */
export const templateOf = (container: Element): HTMLTemplateElement | undefined =>
  own<HTMLTemplateElement>(container, "template").find(({ content }) => content.querySelector("[data-row]"));

/** The buttons that add a row. One may stand in each row, unless that holds a set of its own. */
export const addButtons = (container: Element): HTMLElement[] => [
  ...own(container, "[data-add]"),
  ...rowsOf(container).flatMap((row) => (templateOf(row) ? [] : own(row, "[data-add]"))),
];

/** The buttons that remove a row. */
export const removeButtons = (row: Element): HTMLElement[] => own(row, "[data-remove]");
