// All that is outside a modal dialog is inert, even a popover on top of it. So while one is open, the messages
// show in a stand-in inside it. The container stays where the server's swaps will look for it.
import { writeAttribute } from "../dom/attributes.ts";
import { focusedElement, focusFirst, isWithin } from "../dom/focus.ts";
import { adoptBaseStyle } from "./base-style.ts";

const mark = "data-stand-in";
/** A property, which a copy of the element lacks and every copy of Skerry can read. */
const inUse = /* @__PURE__ */ Symbol.for("skerry.standIn");

/** Whether an element is a stand-in. One that came with a copy of the page is taken out. */
export function isStandIn(element: Element): boolean {
  if (!element.hasAttribute(mark)) return false;
  if (!(inUse in element)) element.remove();
  return true;
}

/** An element that the page's rules for the tag, or for the container's classes, also reach. */
export function createStandIn(): HTMLElement {
  return Object.assign(document.createElement("sk-toasts"), { [inUse]: true });
}

/** Takes out what a morph has sent again, having missed it in the container. */
export function dropRepeats(container: Element, standIn: Element): void {
  const away = [...standIn.children].map((toast) => toast.textContent);
  for (const child of [...container.children]) if (away.includes(child.textContent)) child.remove();
}

/** Moves `toasts` into the stand-in if `modal` makes their container inert, and otherwise back. */
export function place(toasts: Element[], container: Element, standIn: HTMLElement, modal?: Element): void {
  const focused = focusedElement();
  const hadFocus = toasts.some((toast) => toast.contains(focused));
  if (modal && toasts[0] && !isWithin(container, modal)) {
    for (const name of [mark, "data-toasts"]) standIn.toggleAttribute(name, true);
    writeAttribute(standIn, "class", container.getAttribute("class"));
    // The top layer is beyond the dialog's clipping and transforms.
    standIn.popover ??= "manual";
    standIn.append(...toasts.filter((toast) => toast.parentNode !== standIn));
    if (standIn.parentNode !== modal) modal.append(standIn);
    adoptBaseStyle(modal);
    if (!standIn.matches(":popover-open")) standIn.showPopover();
  } else {
    container.prepend(...standIn.children);
    standIn.remove();
  }
  if (hadFocus && focused !== focusedElement()) focusFirst([focused!], true);
}
