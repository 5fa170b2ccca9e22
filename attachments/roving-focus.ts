import { click } from "./dom/activation.ts";
import { writeAttribute } from "./dom/attributes.ts";
import type { AttachmentContext } from "./dom/context.ts";
import { keepFromDefault } from "./dom/default-button.ts";
import { requirePart } from "./dom/errors.ts";
import { fields, isForeignKey } from "./dom/keys.ts";
import { throughSettling } from "./dom/settling.ts";
import { lineOf } from "./lists/grid.ts";
import { findItems, type Items } from "./lists/items.ts";
import { type Orientation, stepOf, walk } from "./lists/navigation.ts";
import { itemFor, keepTabStop } from "./lists/tab-stop.ts";

/** Options of {@link attachRovingFocus}, as in `{ orientation: "grid" }`. */
export interface RovingFocusOptions {
  /** Which arrows move. By default the container's `aria-orientation`, else what its role implies. */
  orientation?: Orientation;
  /** Whether an arrow at one end goes to the other. By default it does, except in a grid. */
  loop?: boolean;
  /** Called when an item gets the focus, by key, pointer or script. */
  onFocus?: (item: HTMLElement, index: number) => void;
}

const orientations: Record<string, Orientation> = {
  toolbar: "horizontal",
  tablist: "horizontal",
  menubar: "horizontal",
  menu: "vertical",
  listbox: "vertical",
  tree: "vertical",
  grid: "grid",
};

const isAxis = (orientation?: string) => orientation === "horizontal" || orientation === "vertical";

/** Controls that need Up and Down for their caret or their value. */
const verticalFields = "select,textarea,[contenteditable],[type=number],[type*=date],[type=time],[list]";

/** The items as they are each time. A selector does not reach into a dialog or a popup that one of them opens. */
function ownItems(container: HTMLElement, items: Items): Items {
  if (typeof items !== "string") return items;
  const isOwn = (item: Element) => item.closest("dialog,[popover]")?.contains(container) ?? true;
  return { [Symbol.iterator]: () => findItems(container, items).filter(isOwn).values() };
}

/**
 * Makes a group of controls one tab stop, with arrow keys, Home and End to move inside it.
 *
 * @example
 * attachRovingFocus(ctx, ctx.refs.toolbar, "button");
 */
export function attachRovingFocus(
  ctx: AttachmentContext,
  container: HTMLElement,
  items: Items,
  options: RovingFocusOptions = {},
): void {
  requirePart("attachRovingFocus", "container", container);
  ctx = throughSettling(ctx, container);
  items = ownItems(container, items);
  keepTabStop(ctx, container, items);
  keepFromDefault(container, true);

  ctx.effect([], () => {
    const { orientation } = options;
    if (isAxis(orientation) && isAxis(orientations[container.role!]))
      container.ariaOrientation ??= orientation;
  });

  ctx.on(container, "focusin", (event) => {
    const index = findItems(container, items).indexOf(event.target as HTMLElement);
    if (index >= 0) options.onFocus?.(event.target as HTMLElement, index);
  });

  ctx.on(container, "click", (event) => {
    const radio = (event.target as Element).closest("[role=radio]:not([aria-disabled=true],[disabled])");
    const group = radio?.closest("[role=radiogroup]");
    if (!group) return;
    for (const item of findItems(group, "[role=radio]"))
      writeAttribute(item, "aria-checked", `${item === radio}`);
  });

  ctx.on(container, "keydown", (event) => {
    // The item may be a custom element with a field in its shadow root.
    const control = event.composedPath()[0] as Element;
    const list = findItems(container, items);
    const current = itemFor(event, list);
    const orientation = options.orientation ?? container.ariaOrientation ?? orientations[container.role!];
    const grid = orientation === "grid";
    const vertical = /Up|Down/.test(event.key);
    const toCorner = grid && event.ctrlKey && /Home|End/.test(event.key);
    const inToolbar = container.role === "toolbar" && current.role === "radio";
    // The arrows that a toolbar does not use go round the radios of one group in it.
    const radios =
      inToolbar && !stepOf(event.key, container, orientation) && current.closest("[role=radiogroup]");
    // Up and Down are the way out of a text field, whatever the orientation.
    const step = stepOf(
      event.key,
      container,
      radios ? "both" : control.matches(fields) ? "vertical" : orientation,
    );
    if (!list.includes(current) || isForeignKey(event, toCorner)) return;
    if (current.role === "radio" && (event.key === " " || (inToolbar && event.key === "Enter"))) {
      event.preventDefault();
      click(current);
    }
    if (!step || control.matches(vertical ? verticalFields : fields)) return;
    event.preventDefault();
    const line = grid && !toCorner ? lineOf(container, list, current, vertical) : list;
    const next = walk(radios ? findItems(radios, line) : line, current, step, options.loop ?? !grid);
    next?.focus();
    // In a toolbar, the arrows pass over radios without checking them.
    if (next && container.role === "radiogroup") click(next);
  });
}
