/** Sets an attribute that the markup lacks. What the server set is kept. */
export function setDefault(element: Element, name: string, value: string): void {
  if (!element.hasAttribute(name)) element.setAttribute(name, value);
}

/** The element's id, made up if it has none. */
export function ensureId(element: Element): string {
  // A counter would repeat ids that another copy of Skerry, or a page from Turbo's cache, already holds.
  element.id ||= `skerry-${Math.random().toString(36).slice(2)}`;
  return element.id;
}
