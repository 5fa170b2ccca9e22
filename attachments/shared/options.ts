import { ensureId, setDefault } from "./attributes.ts";
import { findItems } from "./items.ts";
import { labelOf } from "./labels.ts";

/** What the options of a listbox match, once {@link prepareOptions} has run. */
export const optionSelector = "[role=option]";

/** The value that an option stands for. */
export const optionValue = (option: Element): string => option.getAttribute("data-value") ?? labelOf(option);

/** Whether the person may not choose this, because it or something around it is disabled. */
export const isLocked = (element: Element): boolean =>
  !!element.closest("[disabled],[aria-disabled=true],[aria-readonly=true]");

/** Gives roles to the children of a listbox or of a group in it. */
function assignRoles(parent: Element): void {
  for (const child of parent.children) {
    if (child.role === "option" || child.matches("script,style,template,input")) continue;
    const list = child.querySelector(":scope > :is(ul,ol)");
    if (list && !child.role) {
      // `<li><span>Fruit</span><ul>…</ul></li>` is a group with its label.
      const label = list.previousElementSibling;
      setDefault(list, "role", "group");
      if (label && !list.ariaLabel) setDefault(list, "aria-labelledby", ensureId(label));
    }
    const isLabel =
      child.id &&
      [parent, child.nextElementSibling].some((group) => group?.getAttribute("aria-labelledby") === child.id);
    const isWrapper = list || child.querySelector(optionSelector);
    if (child.matches("ul,ol")) setDefault(child, "role", "group");
    // A listbox may hold only options and groups.
    setDefault(child, "role", isLabel || isWrapper || child.matches("hr,:has(> hr)") ? "none" : "option");
    if (isWrapper || child.matches("[role=group],:has(> hr)")) assignRoles(child);
  }
}

/** Sets the roles that a listbox's markup lacks, and gives its options. */
export function prepareOptions(listbox: HTMLElement): HTMLElement[] {
  setDefault(listbox, "role", "listbox");
  assignRoles(listbox);
  return findItems(listbox, optionSelector);
}

/** Makes a function that gives the options which the server marked as selected, each time the new ones only. */
export function trackArrivals(): (options: HTMLElement[]) => HTMLElement[] {
  let known = new Set<HTMLElement>();
  return (options) => {
    const arrived = options.filter((option) => !known.has(option) && option.ariaSelected === "true");
    known = new Set(options);
    return arrived;
  };
}

/** Tells the page that the person chose something, as a `<select>` does. */
export function emitChange(control: Element): void {
  control.dispatchEvent(new Event("change", { bubbles: true }));
}
