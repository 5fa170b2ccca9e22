import { controlsByName } from "./controls.ts";
import { type Field, fieldsOf } from "./fields.ts";

type Tree = Map<string, Tree | Field>;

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
