/** A form control: a native one, or a form-associated custom element. */
export type Control = HTMLElement &
  Partial<Pick<HTMLInputElement, "type" | "validity" | "validationMessage">>;

/** One value of a form, with the controls that give it. */
export interface Field {
  name: string;
  controls: Control[];
  value: unknown;
  /** Where the value is in the form's data. */
  path: string[];
}

type Tree = Map<string, Tree | Field>;

const manyValued = "[multiple]:not([type=email]),:has([aria-multiselectable=true])";

const isButton = (control: Element) => control.matches("button,[type=submit],[type=button],[type=reset]");

/** The form's named controls by name, in document order. */
export function controlsByName(form: HTMLFormElement): Map<string, Control[]> {
  const groups = new Map<string, Control[]>();
  // A field named "elements" would hide `form.elements`.
  for (const control of Reflect.get(HTMLFormElement.prototype, "elements", form) as Iterable<Control>) {
    const name = control.getAttribute("name");
    if (!name || isButton(control) || control.matches("fieldset,output,object,[type=hidden][disabled]"))
      continue;
    groups.get(name)?.push(control) ?? groups.set(name, [control]);
  }
  return groups;
}

/** What a control's entry means. An empty number or file field has no value. */
function convert(entry: FormDataEntryValue | undefined, control?: Control): unknown {
  if (entry instanceof File) return entry.name ? entry : undefined;
  if (control?.type !== "number" && control?.type !== "range") return entry;
  return control.validity!.badInput ? Number.NaN : entry ? Number(entry) : undefined;
}

/** The fields of one name: one, or one for each control of a repeated name. */
function fieldsOf(name: string, controls: Control[], entries: FormDataEntryValue[]): Field[] {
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

/** Turns a tree into plain data, and notes in each field where it ended up. */
function toData(node: Tree | Field, path: string[]): unknown {
  if (!(node instanceof Map)) {
    node.path = path;
    return node.value;
  }
  // Gaps are closed: rows get removed, and some frameworks number new ones with a timestamp.
  if (path.length && [...node.keys()].every((key) => /^\d+$/.test(key))) {
    return [...node.values()].map((child, index) => toData(child, [...path, `${index}`]));
  }
  // `fromEntries` defines own properties, so a field named `__proto__` is a key like any other.
  return Object.fromEntries([...node].map(([key, child]) => [key, toData(child, [...path, key])]));
}

/** Reads what a form would send as nested, typed data, with the fields that it came from. */
export function readForm(
  form: HTMLFormElement,
  submitter?: HTMLElement | null,
): { data: unknown; fields: Field[] } {
  const sent = new FormData(form, submitter);
  const groups = controlsByName(form);
  const fields = [...new Set([...groups.keys(), ...sent.keys()])].flatMap((name) => {
    const enabled = groups.get(name)?.filter((control) => !control.matches(":disabled")) ?? [];
    return enabled.length || sent.has(name) ? fieldsOf(name, enabled, sent.getAll(name)) : [];
  });

  const root: Tree = new Map();
  for (const field of fields) {
    let branch = root;
    for (const key of field.path.slice(0, -1)) {
      if (!(branch.get(key) instanceof Map)) branch.set(key, new Map());
      branch = branch.get(key) as Tree;
    }
    branch.set(field.path.at(-1) ?? field.name, field);
  }
  return { data: toData(root, []), fields };
}

/** The field that a schema's issue is about: the one at its path, else the first one below that path. */
export function fieldAt(fields: Field[], path: string[]): Field | undefined {
  if (!path.length) return;
  return fields.find((field) =>
    field.path.every((key, depth) => depth >= path.length || key === path[depth]),
  );
}
