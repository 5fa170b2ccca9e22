import { ensureId, setDefault } from "./attributes.ts";
import { findItems } from "./items.ts";
import { describe, writeAttribute } from "./parts.ts";
import { isShown, preparePopup } from "./popup.ts";

/** What the items of a menu and its submenus match, once {@link prepareMenu} has run. */
export const itemSelector = "[role^=menuitem]";

/** The menu or submenu that an element lies in. */
export const menuOf = (element: Element): HTMLElement => element.closest<HTMLElement>("[role=menu]")!;

/** The items of one menu, without those of its submenus. */
export const itemsOf = (menu: Element): HTMLElement[] =>
  findItems(menu, itemSelector).filter((item) => menuOf(item) === menu);

/** The item that an event happened on. A submenu inside an item is no part of it. */
export function itemAt({ target }: Event): HTMLElement | undefined {
  const nearest = (target as Element).closest<HTMLElement>(`${itemSelector},[role=menu]`);
  return nearest?.matches(itemSelector) ? nearest : undefined;
}

/** The submenu that an item opens: the menu right after it, or inside it. */
export function submenuOf(item: Element): HTMLElement | undefined {
  return [item.nextElementSibling, ...item.children].find((near) => near?.role === "menu") as
    | HTMLElement
    | undefined;
}

/** The item that opens a submenu. */
export function openerOf(submenu: Element): HTMLElement {
  const opener = [submenu.previousElementSibling, submenu.parentElement].find((near) =>
    near?.matches(itemSelector),
  );
  if (opener) return opener as HTMLElement;
  throw new Error(`attachMenu: the submenu ${describe(submenu)} has no item: expected one right before it`);
}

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

/** The radio items that share a group with this one, or a stretch of the menu between separators. */
function radiosWith(item: HTMLElement): HTMLElement[] {
  const groupOf = (element: Element) => element.closest("[role=group],[role=menu]")!;
  const runs: HTMLElement[][] = [[]];
  for (const part of findItems(groupOf(item), "[role=menuitemradio],[role=separator],hr")) {
    if (groupOf(part) !== groupOf(item)) continue;
    if (part.role === "menuitemradio") runs.at(-1)!.push(part);
    else runs.push([]);
  }
  return runs.find((run) => run.includes(item))!;
}

/** Toggles a checkbox item, or checks a radio item in place of its fellows. Gives the items that it changed. */
export function check(item: HTMLElement): HTMLElement[] {
  if (item.role === "menuitem") return [];
  const isRadio = item.role === "menuitemradio";
  const checked = isRadio || item.ariaChecked !== "true";
  const affected = isRadio ? radiosWith(item) : [item];
  for (const each of affected) writeAttribute(each, "aria-checked", `${each === item && checked}`);
  return affected;
}
