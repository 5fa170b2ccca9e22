const madeUp = /skerry-\w+/g;

// A counter would repeat ids that another copy of Skerry, or a page from Turbo's cache, already holds.
const makeId = (): string => `skerry-${Math.random().toString(36).slice(2)}`;

/** Whether {@link ensureId} made an id up. */
export const isGenerated = (id: string): boolean => id.startsWith("skerry-");

// Not `element.id`: in a form, that is the field named "id".
const idOf = (element: Element): string => element.getAttribute("id") ?? "";

/** The elements in `root` that have an id. After wired markup was copied there are several. */
const allWithId = (root: Node, id: string): Element[] => [
  ...(root as Element).querySelectorAll(`#${CSS.escape(id)}`),
];

/** If an element shares its made-up id with another, makes new ids for the whole copy that it is part of. */
export function renewCopy(element: Element): void {
  const root = element.getRootNode();
  const isShared = (id: string, within = root) => isGenerated(id) && allWithId(within, id).length > 1;
  if (!isShared(idOf(element))) return;
  let copy = element;
  while (copy.parentElement && !isShared(idOf(element), copy.parentElement)) copy = copy.parentElement;

  const parts = [copy, ...copy.querySelectorAll("*")];
  // Copies inside the copy each have their own turn.
  const shared = parts.map(idOf).filter((id) => isShared(id) && !isShared(id, copy));
  const renewed = new Map(shared.map((id) => [id, makeId()]));
  for (const attribute of parts.flatMap((part) => [...part.attributes])) {
    const value = attribute.value.replace(madeUp, (id) => renewed.get(id) ?? id);
    if (value !== attribute.value) attribute.value = value;
  }
}

/** The element's id, made up if it has none. */
export function ensureId(element: Element): string {
  if (idOf(element)) renewCopy(element);
  else element.setAttribute("id", makeId());
  return idOf(element);
}

/** The element with this id in the same document or shadow root as `near`. Of copies, it is the one beside `near`. */
export function byId(near: Element, id: string): HTMLElement | null | undefined {
  const root = near.getRootNode() as Document;
  const copies = isGenerated(id) ? allWithId(root, id) : [];
  if (!copies[1]) return root.getElementById?.(id);
  for (let around: Node = near; ; around = around.parentNode!) {
    const own = copies.find((copy) => around.contains(copy));
    if (own) return own as HTMLElement;
  }
}

/** The ids that an attribute lists. */
export const idsIn = (element: Element, attribute: string): string[] =>
  element.getAttribute(attribute)?.match(/\S+/g) ?? [];

/** The element that `aria-labelledby` names first. After a swap of content, it may name nothing. */
export const labelledBy = (element: Element): HTMLElement | null | undefined =>
  byId(element, element.getAttribute("aria-labelledby")?.split(" ")[0] ?? "");
