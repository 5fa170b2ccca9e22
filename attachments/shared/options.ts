import { ensureId, setDefault } from "./attributes.ts";
import type { AttachmentContext } from "./context.ts";
import { findItems, watchItems } from "./items.ts";
import { labelOf } from "./labels.ts";

/** What the options of a listbox match, once {@link prepareOptions} has run. */
export const optionSelector = "[role=option]";

/** The value that an option stands for. */
export const optionValue = (option: Element): string => option.getAttribute("data-value") ?? labelOf(option);

/** Whether the person may not choose this, because it or something around it is disabled. */
export const isLocked = (element: Element): boolean =>
  !!element.closest("[disabled],[aria-disabled=true],[aria-readonly=true]");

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

/** Runs `read` now and when the options change, but not for the selection that the attachment itself writes. */
export function watchOptions(ctx: AttachmentContext, listbox: HTMLElement, read: () => void): void {
  watchItems(ctx, listbox, (changes) => {
    if (!changes?.every(({ attributeName }) => attributeName === "aria-selected")) read();
  });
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
