import { setDefault, writeAttribute } from "../dom/attributes.ts";
import { ensureId, labelledBy } from "../dom/ids.ts";
import { isShown, preparePopup } from "../layers/popup.ts";
import { findItems } from "../lists/items.ts";
import { itemSelector, menuOf, openerOf } from "./items.ts";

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

/** The role of a list, a control or a heading in a menu, if it needs one. */
function roleOf(part: HTMLElement): string | false {
  if (part.matches(controls)) {
    const isOwnItem = part.closest(`${itemSelector},[role=menu]`)?.role === "menu";
    return isOwnItem && (checkableRoles[part.getAttribute("type")!] ?? "menuitem");
  }
  if (part.matches("ul,menu")) return "menu";
  // A heading on a row of its own is a caption. A menu may hold no headings.
  return part.matches("[role=menu] > *,li:not([role]) > :only-child") && "none";
}

/** The role of an `<li>`, once what is in it has its own. */
function roleOfRow(row: HTMLElement): string {
  if (row.firstElementChild?.role === "menuitem") return "none";
  if (row.matches(":empty:not([aria-label],[title])")) return "separator";
  const parts = findItems(row, `${itemSelector},hr,[role=group],[role=separator],${headings}[role=none]`);
  const isLabel = row.id && row.parentElement!.getAttribute("aria-labelledby") === row.id;
  return isLabel || parts.some((part) => menuOf(part) === menuOf(row)) ? "none" : "menuitem";
}

/** Selects in a menu, but not in a dialog that is written there. */
const own = ":not(:scope dialog *)";

/** Sets the roles and states that the markup inside a linked menu lacks. */
export function prepareMenu(menu: HTMLElement): void {
  const rows: HTMLElement[] = [];
  for (const part of findItems(menu, `:is(li,li > ul,li > menu,${controls},${headings}):not([role])${own}`)) {
    if (part.localName === "li") rows.push(part);
    else part.role = roleOf(part) || null;
  }
  for (const row of rows) row.role = roleOfRow(row);
  for (const part of findItems(menu, `:is([role=menu],[role=menuitemcheckbox],[role=menuitemradio])${own}`)) {
    if (part.role === "menu") {
      preparePopup(part);
      linkMenu(openerOf(part), part);
    } else if (part.localName !== "input") setDefault(part, "aria-checked", "false");
  }
}
