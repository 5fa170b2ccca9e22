import type { StandardSchemaV1 } from "@standard-schema/spec";
import { ancestry, focusedElement, focusFirst, tabStops } from "./focus-order.ts";
import { type Control, type Field, fieldAt, readForm } from "./form-fields.ts";
import { findPlaces } from "./form-slots.ts";

/** What came of one check. A schema that failed to answer gives no output. */
export interface Verdict<Output> {
  errors: Map<string, string>;
  culprits: Set<Control>;
  output?: { value: Output };
}

function toVerdict<Output>(fields: Field[], result?: StandardSchemaV1.Result<Output>): Verdict<Output> {
  const errors = new Map<string, string>();
  const culprits = new Set<Control>();
  const blame = (field: Field | undefined, message: string) => {
    if (!errors.has(field?.name ?? "")) errors.set(field?.name ?? "", message);
    for (const control of field?.controls ?? []) culprits.add(control);
  };
  for (const { path = [], message } of result?.issues ?? []) {
    const keys = Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
    blame(fieldAt(fields, keys), message);
  }
  // The browser's own check is switched off, but `required`, `min` and the like still count.
  for (const field of fields) {
    const refused = field.controls.find((control) => control.matches(":invalid"));
    if (refused) blame(field, refused.validationMessage ?? "");
  }
  return { errors, culprits, output: result?.issues ? undefined : result };
}

/** Checks what the form would send now. Only an async schema makes this async. */
export function checkForm<Output>(
  form: HTMLFormElement,
  schema: StandardSchemaV1<unknown, Output>,
  submitter: HTMLElement | null,
): Verdict<Output> | Promise<Verdict<Output>> {
  const { data, fields } = readForm(form, submitter);
  const conclude = (result?: StandardSchemaV1.Result<Output>) => toVerdict(fields, result);
  // A schema that breaks, say on a failed request, must not keep the form from reaching the server.
  const giveUp = (error: unknown) => {
    reportError(error);
    return conclude();
  };
  try {
    const result = schema["~standard"].validate(data);
    return "then" in result ? Promise.resolve(result).then(conclude, giveUp) : conclude(result);
  } catch (error) {
    return giveUp(error);
  }
}

/** Opens the `<details>`, sections and tabs around a control, as find-in-page would. */
function reveal(control: Element): void {
  for (const element of ancestry(control).slice(1).reverse()) {
    if (element instanceof HTMLDetailsElement) element.open = true;
    if (element.hasAttribute("hidden")) element.dispatchEvent(new Event("beforematch", { bubbles: true }));
  }
}

/** Focuses the first bad field that can take the focus, else the first message. */
export function focusProblem(form: HTMLFormElement, { errors, culprits }: Verdict<unknown>): void {
  const before = focusedElement();
  const first = [...culprits]
    .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1))
    .find((control) => {
      reveal(control);
      return focusFirst([control, ...tabStops(control)]);
    });
  const slot = findPlaces(form).get(first?.getAttribute("name") ?? [...errors.keys()][0]!)?.slot;
  if (!slot) return;
  if (!first) {
    slot.tabIndex = -1;
    slot.focus();
  } else if (focusedElement() === before && !slot.matches("ul,ol")) {
    // Enter was pressed in the bad field itself. With no move of the focus, nothing would be read out.
    slot.role ??= "alert";
  }
}
