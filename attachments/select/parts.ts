import { writeAttribute } from "../dom/attributes.ts";

/** The elements that stand in for a select. */
export interface Parts {
  /** Holds all the others, and follows the select. */
  box: HTMLElement;
  /** Holds the choices, the text field and the clear button. */
  field: HTMLElement;
  /** The choices of a multiple select. */
  chips: HTMLElement;
  /** Their names without their buttons, which describe the text field. */
  summary: HTMLElement;
  input: HTMLInputElement;
  popup: HTMLElement;
  listbox: HTMLElement;
  /** Shows the list's message. */
  status: HTMLElement;
  /** The live region. One that appears together with its text, as the popup's message does, is not heard. */
  region: HTMLElement;
}

/** Sets attributes, and removes those whose value is `null`, `undefined` or `false`. */
export function writeAttributes(element: Element, attributes: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(attributes)) {
    writeAttribute(element, name, value == null || value === false ? null : `${value}`);
  }
}

/** Makes an element: a `<span>`, as markup that a page cache saved could not keep a `<div>` in Django's `<p>`. */
export function create(
  attributes: Record<string, unknown>,
  children: (Node | string)[] = [],
  tag = "span",
): HTMLElement {
  const element = document.createElement(tag);
  writeAttributes(element, attributes);
  element.append(...children);
  return element;
}

/** Whether a field follows a select. */
export const hasField = (select: Element): boolean => !!select.nextElementSibling?.matches("[data-select]");

/** Makes the parts, not yet in the page. */
export function createParts(): Parts {
  // A morph turns an element with no id, or for Alpine no key, into the server's next `<span>`. So this id is not
  // one of `ensureId`'s, which are hidden during a morph. A copy of these parts is thrown away, ids and all.
  const id = `select-${Math.random().toString(36).slice(2)}`;
  const chips = create({ "data-choices": "" });
  const summary = create({ id: `${id}-choices`, hidden: "" });
  const listbox = create({ role: "listbox", id: `${id}-list`, tabindex: -1 });
  const status = create({ role: "status", "aria-live": "off" });
  const region = create({ "aria-live": "polite" });
  const popup = create({}, [listbox, status]);
  const input = create(
    {
      role: "combobox",
      "aria-autocomplete": "list",
      "aria-controls": listbox.id,
      autocomplete: "off",
    },
    [],
    "input",
  ) as HTMLInputElement;
  const field = create({ "data-field": "" }, [chips, input]);
  const box = create({ "data-select": "", id, key: id }, [field, popup, summary, region]);
  return { box, field, chips, summary, input, popup, listbox, status, region };
}
