type Entry = string | number | boolean | File | null | undefined;

/** What a form control's atom may hold, as in `"red"`, `3` or `["red", "blue"]`. */
export type FormValue = Entry | readonly Entry[];

/** What is sent for a value. As with a checkbox, `true` is "on" and `false` is nothing. */
export function entriesOf(host: Element, value: FormValue): (string | File)[] {
  return ([value].flat() as Entry[]).flatMap((entry): (string | File)[] => {
    if (entry == null || entry === false) return [];
    if (entry instanceof File) return [entry];
    if (typeof entry !== "object") return [entry === true ? "on" : `${entry}`];
    throw new Error(
      `attachFormControl: <${host.localName}> holds an object: expected text, a number, a boolean, a File or a list of them`,
    );
  });
}

/** Gives the form an element's entries, and the browser what it needs to restore the value with its type. */
export function submitValue(host: Element, internals: ElementInternals, value: FormValue): void {
  const entries = entriesOf(host, value);
  const name = host.getAttribute("name");
  const list = new FormData();
  if (name) for (const entry of entries) list.append(name, entry);
  const state = entries.some((entry) => entry instanceof File) ? null : JSON.stringify(value ?? null);
  internals.setFormValue(Array.isArray(value) ? list : (entries[0] ?? null), state);
}
