import { ancestry } from "../dom/focus.ts";
import { servedValues } from "../fields/namesakes.ts";

/** What the server put into a combobox: the field's text, and the value of the form control around it. */
export type Served = [text: string, value: string];

/** What the markup says now. A morph may bring another record. */
export function readServed(input: HTMLInputElement): Served {
  const host = ancestry(input).find(
    (element) => element.localName.includes("-") && element.hasAttribute("name"),
  );
  const [value = "", another] = host ? servedValues(host) : [];
  // An empty field, or one among several values, is there to add a value, as in a field of tags.
  return [input.defaultValue, input.defaultValue && another === undefined ? value : ""];
}
