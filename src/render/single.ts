import { renderList } from "./list.ts";

/** What `render` shows, and how. */
export interface RenderOptions<Data, Root extends Element = HTMLElement> {
  /** Passed to `update`. */
  data: Data;
  /** Writes the data into the copy of the template. */
  update?: (element: Root, data: Data) => void;
}

/** The key of a template's copy. It comes from the markup, so the server and a cached page know it too. */
const keyOf = (template: HTMLTemplateElement): string =>
  template.dataset.ref || template.id || template.innerHTML;

/**
 * Shows one copy of `template` in place of the container's content, and updates that copy on later calls.
 * A server-rendered child whose `data-key` is the template's `data-ref` (or else its `id`) is adopted.
 *
 * @example
 * render(ctx.refs.result, ctx.refs.profile, {
 *   data: user,
 *   update: (card, { name }) => { card.textContent = name; },
 * });
 */
export function render<Data = undefined, Root extends Element = HTMLElement>(
  container: Element,
  template: HTMLTemplateElement,
  options?: RenderOptions<Data, Root>,
): void {
  renderList(container, template, { ...options, data: [options?.data as Data], key: () => keyOf(template) });
  for (const child of [...container.childNodes]) {
    if (!(child as Partial<Element>).matches?.("template,[data-key]")) container.removeChild(child);
  }
}
