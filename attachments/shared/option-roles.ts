import { setDefault } from "./attributes.ts";
import { ensureId } from "./ids.ts";
import { findItems } from "./items.ts";
import { optionSelector } from "./options.ts";

/** Whether an element names the group that it is in, or the one that follows it. */
const isGroupLabel = (element: Element): boolean =>
  [element.parentElement, element.nextElementSibling].some(
    (group) => element.id && group?.getAttribute("aria-labelledby") === element.id,
  );

/** Gives roles to all that a listbox holds. Only options and groups may show in it. */
function assignRoles(parent: Element): void {
  for (const child of parent.children) {
    if (child.role === "option" || child.matches("script,style,template,input")) continue;
    const next = child.nextElementSibling;
    // `<li><span>Fruit</span><ul>…</ul></li>` is a group with its label.
    if (parent.matches("li:not([role=group])") && next?.matches("ul,ol") && !next.ariaLabel) {
      setDefault(next, "aria-labelledby", ensureId(child));
    }
    const isList = child.matches("ul,ol");
    const isWrapper = isList || child.querySelector(`:scope > :is(ul,ol,hr),${optionSelector}`);
    if (isList && parent.role !== "group") setDefault(child, "role", "group");
    setDefault(child, "role", isWrapper || isGroupLabel(child) || child.matches("hr") ? "none" : "option");
    if (child.role === "group" || (isWrapper && child.role !== "option")) assignRoles(child);
  }
}

/** Sets the roles that a listbox's markup lacks, and gives its options. */
export function prepareOptions(listbox: HTMLElement): HTMLElement[] {
  setDefault(listbox, "role", "listbox");
  assignRoles(listbox);
  return findItems(listbox, optionSelector);
}
