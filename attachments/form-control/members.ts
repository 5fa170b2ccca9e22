import { servedValues } from "../fields/namesakes.ts";
import { focusControl } from "./insides.ts";
import { ask, linkOf } from "./link.ts";
import { entriesOf } from "./value.ts";

type Member = PropertyDescriptor & ThisType<HTMLElement>;

const isCheckable = (element: HTMLElement): boolean =>
  typeof linkOf(element).attached?.$value.get() === "boolean";

/** The members that stand for the attribute of their name. */
function reflection(name: string): Member {
  const isText = name === "name";
  return {
    get() {
      return isText ? (this.getAttribute(name) ?? "") : this.hasAttribute(name);
    },
    set(value) {
      if (isText) this.setAttribute(name, value);
      else this.toggleAttribute(name, Boolean(value));
    },
  };
}

/** The value as the form sends it. htmx reads this, with `type` and `checked`, when no form is involved. */
function sentValue(element: HTMLElement): unknown {
  const { attached, request } = linkOf(element);
  const served = () => (request?.type === "assign" ? request.value : servedValues(element).at(-1));
  const value = attached ? attached.$value.get() : served();
  if (typeof value === "boolean") return "on";
  const entries = entriesOf(element, value);
  return Array.isArray(value) ? entries : (entries[0] ?? "");
}

/** The members of a native control, for the prototype of a form-associated element. */
export function members(): Record<string, Member> {
  const all: Record<string, Member> = {
    value: {
      get() {
        return sentValue(this);
      },
      set(value) {
        if (!isCheckable(this) || typeof value === "boolean") ask(this, { type: "assign", value });
      },
    },
    type: {
      get() {
        return isCheckable(this) ? "checkbox" : this.localName;
      },
      // The component's own code may keep something else under this name.
      set(value) {
        Object.defineProperty(this, "type", { value, writable: true, configurable: true });
      },
    },
    focus: {
      writable: true,
      value(options?: FocusOptions) {
        focusControl(this, options);
      },
    },
    setCustomValidity: {
      writable: true,
      value(message: string) {
        linkOf(this).$customError.set(message);
      },
    },
  };
  for (const name of ["name", "disabled", "required"]) all[name] = reflection(name);
  for (const name of ["form", "labels", "validity", "validationMessage", "willValidate"] as const) {
    all[name] = {
      get() {
        return linkOf(this).internals[name];
      },
    };
  }
  for (const name of ["checkValidity", "reportValidity"] as const) {
    all[name] = {
      writable: true,
      value() {
        return linkOf(this).internals[name]();
      },
    };
  }
  return all;
}

/** Gives an element whose atom holds a boolean the `checked` of a checkbox. htmx takes any that has one for a checkbox. */
export function addChecked(element: HTMLElement): void {
  if (!isCheckable(element) || "checked" in element) return;
  Object.defineProperty(element, "checked", {
    configurable: true,
    get: () => linkOf(element).attached?.$value.get() === true,
    set: (checked) => ask(element, { type: "assign", value: Boolean(checked) }),
  });
}
