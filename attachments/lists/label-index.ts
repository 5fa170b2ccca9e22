/**
 * The labels of one root by their `for`. It lasts while a script runs, so that a thousand widgets which start together
 * search the page once. A control's `labels` is no help: the browser keeps each such list up to date, which is slower still.
 */
let index: Map<string, HTMLLabelElement[]> | undefined;

/** The labels that name an element by its id. */
export function labelsFor(element: Element): HTMLLabelElement[] {
  const { id } = element;
  if (!id) return [];
  const root = element.getRootNode() as Document;
  const known = index?.get(id);
  if (known?.every((label) => label.htmlFor === id && root.contains(label))) return known;
  index = new Map();
  for (const label of root.querySelectorAll<HTMLLabelElement>("label[for]"))
    index.set(label.htmlFor, [...(index.get(label.htmlFor) ?? []), label]);
  queueMicrotask(() => {
    index = undefined;
  });
  return index.get(id) ?? [];
}
