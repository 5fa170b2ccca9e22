/** A form control: a native one, or a form-associated custom element. */
export type Control = HTMLElement &
  Partial<Pick<HTMLInputElement, "type" | "validity" | "validationMessage">>;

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
