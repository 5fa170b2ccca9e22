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
  let clicked = false;

  ctx.on(box, "mousedown", (event) => {
    pressed = rows.itemAt(event);
    // The focus stays in the field, and the choice's text stays selected.
    if (event.target !== input || search.typed() === undefined) event.preventDefault();
  });
  const screenClick = (event: MouseEvent) => {
    // A label around the select would pass the click on to it.
    event.preventDefault();
    // The first click of a double click has moved another option or remove button under the pointer.
    if (clicked && event.detail > 1 && event.target !== input) event.stopPropagation();
    clicked = true;
  };
  ctx.on(box, "click", screenClick, true);
  ctx.on(box, "click", (event) => {
    const target = event.target as Element;
    const item = rows.itemAt(event);
    if (item) search.pick((event.detail && pressed) || item, true);
    if (item || popup.contains(target) || target.closest("button") || select.matches(":disabled")) return;
    input.focus();
    entered();
    search.show(target === input || !search.$open.get());
  });
}
