// A modal dialog makes its opener inert, and Firefox tells Orca of that before it tells of the new focus. Orca then
// moves into the dialog without a word: it leaves out the name and the description, and a focused text field too.
import { focusedElement } from "../dom/focus.ts";
import { byId, idsIn } from "../dom/ids.ts";
import { say } from "../layers/live-region.ts";
import { labelOf } from "../lists/item-names.ts";

/** No page can tell that Orca is running. Elsewhere, the words would repeat what the screen reader says by itself. */
const mayHaveOrca = () => /X11.+Firefox/.test(navigator.userAgent);

/** The texts of the elements that an attribute refers to. */
const textsBy = (element: Element, attribute: string): string[] =>
  idsIn(element, attribute).flatMap((id) => {
    const source = byId(element, id);
    return source ? labelOf(source) : [];
  });

function nameOf(element: Element): string {
  const label = (element as HTMLInputElement).labels?.[0];
  return textsBy(element, "aria-labelledby").join(" ") || element.ariaLabel || (label ? labelOf(label) : "");
}

/** The name of the dialog that opened last. */
let lastName = "";

/** Says what Orca leaves out of a dialog that is about to open, if it opens as a modal one. */
export function introduce(dialog: Element): void {
  if (!mayHaveOrca() || dialog.matches(":modal")) return;
  const hasOpener = focusedElement() !== document.body;
  requestAnimationFrame(() => {
    const name = nameOf(dialog);
    // One that has come back from the server with errors is no new place.
    if (!dialog.matches(":modal") || (!hasOpener && name === lastName)) return;
    lastName = name;
    const focused = focusedElement();
    const field = focused?.matches(":read-write") ? nameOf(focused) : "";
    const words = [name, ...textsBy(dialog, "aria-describedby"), field].filter(Boolean);
    if (words[0]) say(words.join("\n"));
  });
}
