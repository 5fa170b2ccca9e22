// Enter in a field presses the form's first submit button, and a bare <button> is one. A widget's own control gets
// `type="button"`. This file is for the buttons that must still submit when they are pressed themselves.
import { ancestry } from "./focus.ts";

/** Marks, for every copy of Skerry, a part whose buttons are passed over. It holds whether one may be the real one. */
const aside = /* @__PURE__ */ Symbol.for("skerry.aside");

type Button = HTMLButtonElement;

/** Whether pressing a button does no more than send the form. */
const onlySends = (button: Element) =>
  button.getAttributeNames().every((name) => /^(type|value|id|class|style|title|aria-.*)$/.test(name));

function passOver(event: KeyboardEvent): void {
  const field = event.composedPath()[0];
  if (event.key !== "Enter" || !(field instanceof HTMLInputElement) || !field.form) return;
  // A field named "elements" would hide `form.elements`.
  const controls = [...(Reflect.get(HTMLFormElement.prototype, "elements", field.form) as Iterable<Button>)];
  const buttons = controls.filter(({ type }) => type === "submit");
  const lastField = controls.findLastIndex((it) => it.matches("input:read-write,select,textarea"));

  const isAside = (button: Button, index: number) =>
    ancestry(button).some((part) => {
      if (!(aside in part) || ancestry(field).includes(part)) return false;
      if (!part[aside]) return true;
      const next = buttons.slice(index + 1).find((other) => !part.contains(other));
      // After the fields it may well be "Save", and the next one "Delete".
      const isSafe = next && (controls.indexOf(button) < lastField || onlySends(next));
      return isSafe && !button.matches("[type],[name],[formaction]");
    });

  for (const [index, button] of buttons.entries()) {
    if (!isAside(button, index)) break;
    // Only for this key press, so that the browser does all the rest as it would without the button.
    const type = button.getAttribute("type");
    button.type = "button";
    setTimeout(() => (type ? button.setAttribute("type", type) : button.removeAttribute("type")));
  }
}

/**
 * Keeps Enter in a field outside `part` from pressing a submit button that is, or is in, `part`: a menu's item, or the
 * answer of a closed dialog. With `mayBeReal`, as for a toolbar or a tooltip's trigger, that holds only for a bare
 * `<button>` in a form that has another one.
 */
export function keepFromDefault(part: Element, mayBeReal = false): void {
  Reflect.set(part, aside, mayBeReal);
  // One listener serves all parts, however often it is added.
  addEventListener("keypress", passOver, true);
}
