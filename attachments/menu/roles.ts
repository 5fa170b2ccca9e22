import { setDefault, writeAttribute } from "../dom/attributes.ts";
import { ensureId, labelledBy } from "../dom/ids.ts";
import { isShown, preparePopup } from "../layers/popup.ts";
import { findItems } from "../lists/items.ts";
import { isInDialog, itemSelector, menuOf, openerOf } from "./items.ts";

const controls = "button,a[href],[type=submit],[type=button],[type=checkbox],[type=radio]";

const headings = ":is(h1,h2,h3,h4,h5,h6)";

/** The roles of the controls that are more than a plain item, by their `type`. */
const checkableRoles: Record<string, string> = { checkbox: "menuitemcheckbox", radio: "menuitemradio" };

/** Ties a menu to the button or item that opens it. */
export function linkMenu(opener: HTMLElement, menu: HTMLElement, open = isShown(menu)): void {
  setDefault(menu, "role", "menu");
  setDefault(opener, "aria-haspopup", "menu");
  writeAttribute(opener, "aria-controls", ensureId(menu));
  writeAttribute(opener, "aria-expanded", `${open}`);
  if (!menu.ariaLabel && !labelledBy(menu)) menu.setAttribute("aria-labelledby", ensureId(opener));
  // It takes the focus when it has no item to give it to.
  setDefault(menu, "tabindex", "-1");
  // The focus itself moves, and this would go on naming one item.
  for (const part of [opener, menu]) part.removeAttribute("aria-activedescendant");
}

/** Sets the roles and states that the markup inside a linked menu lacks. */
export function prepareMenu(menu: HTMLElement): void {
  const each = (selector: string) => findItems(menu, selector).filter((part) => !isInDialog(part, menu));
  for (const list of each("li > :is(ul,menu):not([role])")) list.role = "menu";
  for (const control of each(`:is(${controls}):not([role])`)) {
    const around = control.closest(`${itemSelector},[role=menu]`);
    if (around?.role === "menu") control.role = checkableRoles[control.getAttribute("type")!] ?? "menuitem";
  }
  // A heading on a row of its own is a caption. A menu may hold no headings.
  for (const caption of each(`${headings}:is([role=menu] > *,li:not([role]) > :only-child)`)) {
    setDefault(caption, "role", "none");
  }
  for (const rule of each("li:empty:not([role],[aria-label],[title])")) rule.role = "separator";
  for (const row of each("li:not([role])")) {
    const parts = findItems(row, `${itemSelector},hr,[role=group],[role=separator],${headings}[role=none]`);
    const isLabel = row.id && row.parentElement!.getAttribute("aria-labelledby") === row.id;
    row.role = isLabel || parts.some((part) => menuOf(part) === menuOf(row)) ? "none" : "menuitem";
  }
  for (const item of each(":is([role=menuitemcheckbox],[role=menuitemradio]):not(input)")) {
    setDefault(item, "aria-checked", "false");
  }
  for (const submenu of each("[role=menu]")) {
    preparePopup(submenu);
    linkMenu(openerOf(submenu), submenu);
  }
}
