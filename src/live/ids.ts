// The server's markup lacks the ids that attachments made up. A morph would take each for a key, and rebuild its
// element, with the focus and the text in it. So they are off while a morph runs.
import { liveAttribute } from "../base/marker.ts";
import { subtree } from "./components.ts";

const hidden = new Map<Element, string>();

/** Takes an element's made-up id off. */
export function hideId(element: Element): void {
  // Not `element.id`: in a form, that is the field named "id".
  hidden.set(element, element.getAttribute("id")!);
  element.removeAttribute("id");
}

/** The same for all in `root`. A component in it that still has its mark will see to its own. */
export function hideIds(root: ParentNode): void {
  root.querySelectorAll(`[id^=skerry-]:not(:scope [${liveAttribute}] *)`).forEach(hideId);
}

/** Puts the same ids back, in `root` or everywhere, as other elements may refer to them. Returns their elements. */
export function restoreIds(root?: Element): Element[] {
  const elements = (root && hidden.size ? subtree(root) : [...hidden.keys()]) as Element[];
  return elements.filter((element) => {
    const id = hidden.get(element);
    // An attachment that found none may have made another.
    if (id && !element.getAttribute("id")) element.setAttribute("id", id);
    return hidden.delete(element) && element.getAttribute("id") === id;
  });
}
