import type { Control } from "./controls.ts";

/** One value of a form, with the controls that give it. */
export interface Field {
  name: string;
  controls: Control[];
  value: unknown;
  /** Where the value is in the form's data. */
  path: string[];
}

const manyValued = "[multiple]:not([type=email]),:has([aria-multiselectable=true])";

/** What a control's entry means. An empty number or file field has no value. */
function convert(entry: FormDataEntryValue | undefined, control?: Control): unknown {
  if (entry instanceof File) return entry.name ? entry : undefined;
  if (control?.type !== "number" && control?.type !== "range") return entry;
  return control.validity!.badInput ? Number.NaN : entry ? Number(entry) : undefined;
}

/** The fields of one name: one, or one for each control of a repeated name. */
export function fieldsOf(name: string, controls: Control[], entries: FormDataEntryValue[]): Field[] {
  const keys = name.replaceAll("[]", "[*]").match(/[^.[\]]+/g) ?? [name];
  const isList = keys.includes("*");
  const path = keys.filter((key) => key !== "*");
  const field = (value: unknown) => [{ name, controls, value, path }];
  const boxes = controls.filter(({ type }) => type === "checkbox") as HTMLInputElement[];

  // Rails and ASP.NET pair a checkbox with a hidden field of the same name, so that "off" is sent too.
  if (boxes.length === 1 && !isList) return field(boxes[0]!.checked);
  if (boxes.length) return field(boxes.filter(({ checked }) => checked).map(({ value }) => value));
  const multiple = controls.find((control) => control.matches(manyValued));
  // There too a hidden field may stand in for an empty choice.
  if (multiple) return field(entries.filter((entry) => convert(entry, multiple)));
  if (controls.some(({ type }) => type === "radio")) return field(entries.at(-1));
  if (!isList && entries.length < 2) return field(convert(entries[0], controls[0]));
  if (!entries.length) return field([]);

  const paired = entries.length === controls.length;
  return entries.map((entry, index) => ({
    name,
    controls: paired ? [controls[index]!] : controls,
    value: convert(entry, controls[index]),
    path: (isList ? keys : [...keys, "*"]).map((key) => (key === "*" ? `${index}` : key)),
  }));
}

/** The field that a schema's issue is about: the one at its path, else the first one below that path. */
export function fieldAt(fields: Field[], path: string[]): Field | undefined {
  if (!path.length) return;
  return fields.find((field) =>
    field.path.every((key, depth) => depth >= path.length || key === path[depth]),
  );
}
