/** Sets an attribute that the markup lacks. What the server set is kept. */
export function setDefault(element: Element, name: string, value: string): void {
  if (!element.hasAttribute(name)) element.setAttribute(name, value);
}

/** Sets or removes an attribute, unless it is already so: even a write of the same value wakes observers. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
