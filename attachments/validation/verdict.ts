import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Control } from "./controls.ts";
import { type Field, fieldAt } from "./fields.ts";
import { readForm } from "./form-data.ts";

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
