const isGenerated = (id: string) => id.startsWith("skerry-");

/** An element as an error message shows it: `<button id="save">`, or `<button> "Save"` without an id. */
export function describe(element: Element): string {
  const id = element.getAttribute("id");
  return id && !isGenerated(id)
    ? `<${element.localName} id="${id}">`
    : `<${element.localName}> "${element.textContent.trim().slice(0, 30)}"`;
}

/** Throws unless `part` is an element. */
export function requirePart(attachment: string, name: string, part: unknown): void {
  if (part instanceof Element) return;
  throw new Error(`${attachment}: expected the ${name} element, found ${part}`);
}

/** Sets or removes an attribute, unless it is already so: even a write of the same value wakes observers. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Whether the focus is on or in an element. Unlike `:focus-within`, this holds in a background window. */
export function holdsFocus(element: Element): boolean {
  return element.contains((element.getRootNode() as Document).activeElement);
}

/** The element with this id in the same document or shadow root as `near`. */
export const byId = (near: Element, id: string): HTMLElement | null | undefined =>
  (near.getRootNode() as Partial<Document>).getElementById?.(id);

/** Unlike `decodeURIComponent`, this does not throw for a stray "%". */
const decodeFragment = (fragment: string) => new URLSearchParams(`id=${fragment}`).get("id")!;

/** The id that a control names with `aria-controls` or `href="#id"`. */
function namedId(control: Element): string | undefined {
  return (
    control.getAttribute("aria-controls")?.match(/\S+/)?.[0] ??
    control.getAttribute("href")?.match(/^#(.+)/)?.[1]
  );
}

/** The panel that a control names, else the one that its place implies. */
export function panelOf(control: Element, implied?: Element | null): HTMLElement | undefined {
  const id = namedId(control);
  const named = id && (byId(control, id) ?? byId(control, decodeFragment(id)));
  // An id that Skerry made up is lost when the server replaces the panel.
  return (named || ((!id || isGenerated(id)) && implied) || undefined) as HTMLElement | undefined;
}

/** The error for a control that {@link panelOf} found no panel for. */
export function missingPanel(attachment: string, control: Element): Error {
  const id = namedId(control);
  const cause =
    id && !isGenerated(id) ? `no element has id="${id}"` : "expected aria-controls, or a panel after it";
  return new Error(`${attachment}: ${describe(control)} has no panel: ${cause}`);
}
