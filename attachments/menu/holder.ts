import { writeAttribute } from "../dom/attributes.ts";
import { ensureId } from "../dom/ids.ts";

/** The element that {@link holdApart} gave a menu. */
export const holderOf = ({ nextElementSibling: next }: Element): Element | undefined =>
  next?.matches("[data-menu-holder]") ? next : undefined;

/**
 * Gives a menu that opens an empty element after it as its parent in the accessibility tree. When a menu goes with
 * the focus in it, Orca moves to the start of that parent without a word. Were the opener there, as it is in the
 * markup, Orca would not say that the focus is back on it. The holder stays, since Orca may look at it much later.
 */
export function holdApart(menu: HTMLElement): void {
  if (!holderOf(menu)) {
    // Skerry's own tag may gain a child. Other components may count on theirs, and can write the holder themselves.
    if (!menu.closest("sk-menu")) return;
    const holder = document.createElement("span");
    holder.dataset.menuHolder = "";
    // A menu may hold a group, but no element without a role. Elsewhere an empty group would be read out.
    if (menu.parentElement!.closest("[role=menu]")) holder.role = "group";
    // Out of the flow, it adds no gap to a flex or grid parent.
    holder.style.position = "absolute";
    menu.after(holder);
  }
  writeAttribute(holderOf(menu)!, "aria-owns", ensureId(menu));
}
