import { setDefault, writeAttribute } from "../shared/attributes.ts";
import { ensureId } from "../shared/ids.ts";
import { findItems } from "../shared/items.ts";
import { isShown, preparePopup } from "../shared/popup.ts";
import { itemSelector, menuOf, openerOf } from "./items.ts";

/** Ties a menu to the button or item that opens it. */
export function linkMenu(opener: HTMLElement, menu: HTMLElement): void {
  setDefault(opener, "aria-haspopup", "menu");
  writeAttribute(opener, "aria-controls", ensureId(menu));
  writeAttribute(opener, "aria-expanded", `${isShown(menu)}`);
  if (!menu.ariaLabel) setDefault(menu, "aria-labelledby", ensureId(opener));
  // It takes the focus when it has no item to give it to.
  setDefault(menu, "tabindex", "-1");
}

/** Sets the roles and states that a menu's markup lacks. */
export function prepareMenu(menu: HTMLElement): void {
  const each = (selector: string) => findItems(menu, selector);
  setDefault(menu, "role", "menu");
  for (const list of each("li > :is(ul,menu):not([role])")) list.role = "menu";
  for (const control of each(":is(button,a[href]):not([role])")) {
    const around = control.closest(`${itemSelector},[role=menu]`);
    if (around?.role === "menu") control.role = "menuitem";
  }
  for (const row of each("li:not([role])")) {
    const parts = [...row.querySelectorAll(`${itemSelector},hr,[role=group],[role=separator]`)];
    const isLabel = row.id && row.parentElement!.getAttribute("aria-labelledby") === row.id;
    row.role = isLabel || parts.some((part) => menuOf(part) === menuOf(row)) ? "none" : "menuitem";
  }
  for (const item of each("[role=menuitemcheckbox],[role=menuitemradio]")) {
    setDefault(item, "aria-checked", "false");
  }
  for (const submenu of each("[role=menu]")) {
    preparePopup(submenu);
    linkMenu(openerOf(submenu), submenu);
  }
}
