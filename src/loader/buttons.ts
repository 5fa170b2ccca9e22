const LINK = "a[href],area[href]";
const BUTTON = "button,[type=button],[type=submit],[type=reset],[type=image]";
const NATIVE = "input,select,textarea,summary,label,[contenteditable]";
const BUTTON_ROLE =
  "[role=button],[role=tab],[role=switch],[role=checkbox],[role=radio],[role=option],[role^=menuitem]";

const matches = (target: EventTarget, selector: string) => (target as Element).matches?.(selector);

/** The button that a click is for, unless it is for something that the browser handles by itself. */
export function buttonOf(path: EventTarget[]): Element | undefined {
  if (path.some((target) => matches(target, LINK))) return;
  for (const target of path) {
    if (matches(target, BUTTON)) return target as Element;
    if (matches(target, NATIVE)) return;
    if (matches(target, BUTTON_ROLE)) return target as Element;
  }
}
