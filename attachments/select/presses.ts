import type { AttachmentContext } from "../dom/context.ts";
import type { Item } from "./items.ts";
import type { Parts } from "./parts.ts";
import type { Rows } from "./rows.ts";
import type { Search } from "./search.ts";

/** Acts on a press on the field or the list. `entered` is called when that has put the focus in the field. */
export function handlePresses(
  ctx: AttachmentContext,
  select: HTMLSelectElement,
  { box, input, popup }: Parts,
  search: Search,
  rows: Rows,
  entered: () => void,
): void {
  /** The item under the button as it went down. An answer may put another in its place before it comes up. */
  let pressed: Item | undefined;

  ctx.on(box, "mousedown", (event) => {
    pressed = rows.itemAt(event);
    // The focus stays in the field, and the choice's text stays selected.
    if (event.target !== input || search.typed() === undefined) event.preventDefault();
  });
  ctx.on(box, "click", (event) => {
    // A label around the select would pass the click on to it.
    event.preventDefault();
    const target = event.target as Element;
    const item = rows.itemAt(event);
    // The first click of a double click has changed the list under the pointer.
    if (item && event.detail < 2) search.pick((event.detail && pressed) || item, true);
    if (item || popup.contains(target) || target.closest("button") || select.matches(":disabled")) return;
    input.focus();
    entered();
    search.show(target === input || !search.$open.get());
  });
}
