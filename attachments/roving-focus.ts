import type { AttachmentContext } from "./shared/context.ts";
import { findItems, type Items } from "./shared/items.ts";
import { isForeignKey } from "./shared/keys.ts";
import { type Orientation, stepOf, walk } from "./shared/navigation.ts";
import { keepTabStop } from "./shared/tab-stop.ts";

/** Options of {@link attachRovingFocus}. */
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

/** Whether a form field needs this key itself. A caret that cannot go further lets an arrow through. */
function fieldKeeps({ key, shiftKey }: KeyboardEvent, field: HTMLInputElement, step: number): boolean {
  const vertical = /Up|Down/.test(key);
  if (field.selectionStart == null) {
    return (
      field.isContentEditable ||
      (/select/.test(field.type) ? vertical : /number|email|range|date|time/.test(field.type))
    );
  }
  if (vertical && field.type !== "textarea") return false;
  const atEdge = step < 0 ? !field.selectionEnd : field.selectionStart === field.value.length;
  return shiftKey || !atEdge || !/Arrow/.test(key);
}

/** The items drawn in the same column or row as `current`. Layout decides, so spans and wrapping work. */
function lineOf(items: HTMLElement[], current: Element, column: boolean): HTMLElement[] {
  const [start, size] = column ? (["x", "width"] as const) : (["y", "height"] as const);
  const own = current.getBoundingClientRect();
  return items.filter((item) => {
    const box = item.getBoundingClientRect();
    return Math.abs(2 * (box[start] - own[start]) + box[size] - own[size]) < Math.max(box[size], own[size]);
  });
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
  keepTabStop(ctx, container, items);

  ctx.on(container, "focusin", (event) => {
    const index = findItems(container, items).indexOf(event.target as HTMLElement);
    if (index >= 0) options.onFocus?.(event.target as HTMLElement, index);
  });

  ctx.on(container, "keydown", (event) => {
    const current = event.target as HTMLInputElement;
    const list = findItems(container, items);
    const orientation =
      options.orientation ?? container.ariaOrientation ?? orientations[container.role!] ?? "both";
    const grid = orientation === "grid";
    const step = stepOf(event.key, container, orientation);
    const toCorner = grid && event.ctrlKey && /Home|End/.test(event.key) && !event.defaultPrevented;
    if (!step || !list.includes(current) || (isForeignKey(event) && !toCorner)) return;
    if (fieldKeeps(event, current, step)) return;
    event.preventDefault();
    const line = grid && !toCorner ? lineOf(list, current, /Up|Down/.test(event.key)) : list;
    walk(line, current, step, options.loop ?? !grid)?.focus();
  });
}
