import { isForeignKey } from "../dom/keys.ts";
import { steerList } from "../lists/field-keys.ts";
import type { Parts } from "./parts.ts";
import type { Search } from "./search.ts";

/** Acts on a key pressed in the field or on one of its buttons. Escape is the popup's. */
export function handleKey(event: KeyboardEvent, { field, chips, input }: Parts, search: Search): void {
  const { key } = event;
  const target = event.target as HTMLElement;
  const onButton = target !== input;
  const isErasing = key === "Backspace" || (onButton && key === "Delete");

  if (/^Arrow[LR]/.test(key)) {
    const forwards = (key === "ArrowRight") !== field.matches(":dir(rtl)");
    const isAtEdge = forwards ? input.selectionStart === input.value.length : !input.selectionEnd;
    if (isForeignKey(event) || event.shiftKey || !(onButton || isAtEdge)) return;
    const stops = [...field.querySelectorAll<HTMLElement>(":enabled")];
    event.preventDefault();
    stops[stops.indexOf(target) + (forwards ? 1 : -1)]?.focus();
  } else if (isErasing) {
    if (isForeignKey(event) || event.repeat || (!onButton && input.value)) return;
    event.preventDefault();
    (onButton ? target : [...chips.querySelectorAll<HTMLElement>(":enabled")].at(-1))?.click();
  } else if (!(onButton && /^( |Enter|Shift|Control|Alt|Meta)$/.test(key))) {
    // From a button, a letter is typed in the field, and Tab goes on from there.
    if (onButton) input.focus();
    // Home and End belong to the caret once there is typed text.
    steerList(event, search, search.$open.get() ? (search.typed() ? 10 : Infinity) : 1);
  }
}
