import type { WritableAtom } from "nanostores";
import { click, isDisabled } from "../dom/activation.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { createChecker } from "./checking.ts";
import { enter, itemAt, submenuOf } from "./items.ts";
import type { Submenus } from "./submenus.ts";

/** Chooses an item as a click on it does. */
export type Choose = (item: HTMLElement, stayOpen: boolean) => void;

/** The label, link or control that makes up the whole of an item, and so is what the item stands for. */
const controlOf = (item: Element) =>
  [...item.querySelectorAll<HTMLElement>("label,a[href],button,input:not([type=hidden])")].find(
    (control) => control.textContent.trim() === item.textContent.trim(),
  );

/** Whether an item opens a dialog that is written beside it, which would be hidden along with the menu. */
const needsMenu = (item: Element) =>
  item.ariaHasPopup === "dialog" && item.parentElement!.querySelector("dialog");

/** Gives the listener for a click on an item, and the function through which keys do the same. */
export function handleChoices(
  ctx: AttachmentContext,
  menu: HTMLElement,
  submenus: Submenus,
  $open: WritableAtom<boolean>,
  onSelect?: (item: HTMLElement, event: MouseEvent) => void,
): { onClick(event: MouseEvent): void; choose: Choose } {
  const check = createChecker(ctx, menu);
  let keepOpen = false;

  function onClick(event: MouseEvent) {
    const item = itemAt(event);
    if (!item) return;
    const target = event.target as Element;
    const control = controlOf(item);
    const labelled = target.closest("label")?.control;
    if (isDisabled(item)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (submenuOf(item)) {
      event.preventDefault();
      enter(submenus.open(item));
    } else if (control && target.contains(control) && target !== control) {
      // A key, or a click beside the control. The control's own click comes here in its place.
      event.stopPropagation();
      control.click();
    } else if (!labelled || labelled === target || !item.contains(labelled)) {
      // A label passes its click on to its field. Where both are in the item, only the second counts.
      check(item);
      if (!keepOpen && !needsMenu(item) && !item.closest("[data-keep-open]")) $open.set(false);
      onSelect?.(item, event);
    }
  }

  // The menu stayed open only for the dialog.
  ctx.on(menu, "close", () => menu.querySelector("dialog[open]") || $open.set(false), true);

  const choose: Choose = (item, stayOpen) => {
    keepOpen = stayOpen;
    click(item);
    keepOpen = false;
  };
  return { onClick, choose };
}
