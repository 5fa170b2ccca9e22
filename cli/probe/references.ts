// Attributes that name a field or an element which is not there. Nothing fails until a person gets that far.
import { fieldsNamed, namesIn } from "../../attachments/select/dependencies.ts";
import { nearest } from "../../src/development/spelling.ts";
import { isComponent, placeOf } from "./elements.ts";
import type { Observation } from "./protocol.ts";
import { askers, swapTarget } from "./swaps.ts";
import { withTemplates } from "./templates.ts";

type Fault = Pick<Observation, "cause" | "suggestion">;

/** A form's fields can hide its members, as one named "elements" does. */
const elementsOf = (form: HTMLFormElement): Element[] => [
  ...Reflect.get(HTMLFormElement.prototype, "elements", form),
];

/** The names of the fields in a form, with those that a template or a custom element will add. */
function fieldNames(scope: Element): Set<string> {
  const inside = withTemplates(scope).filter(({ localName }) =>
    /^(input|select|textarea|button|output|fieldset)$|-/.test(localName),
  );
  const fields = scope instanceof HTMLFormElement ? [...elementsOf(scope), ...inside] : inside;
  return new Set(fields.flatMap((field) => field.getAttribute("name") || []));
}

function errorFor(slot: Element, name: string, names: (scope: Element) => Set<string>): Fault | undefined {
  const form = slot.closest("form");
  // The empty name is that of the whole form.
  if (!name || !form || names(form).has(name)) return;
  const suggestion = [`${name}[]`].find((list) => names(form).has(list)) ?? nearest(name, names(form));
  // With a schema or `$errors`, which `<sk-form>` lacks, a message can be about something other than a field.
  if (!suggestion && !form.closest("sk-form")) return;
  return { cause: "no field of the form has that name", suggestion };
}

function dependsOn(host: Element, value: string, names: (scope: Element) => Set<string>): Fault | undefined {
  const select =
    host.querySelector<HTMLSelectElement>("select[data-ref=select]") ?? host.querySelector("select");
  const missing = select && namesIn({ dependsOn: value }).find((name) => !fieldsNamed(select, name).length);
  if (!missing) return;
  const all = [...names(select.form ?? document.documentElement)].filter((name) => name !== select.name);
  // In repeating rows it is the end of a name: `lines-0-country` or `lines[0][country]`.
  const ends = all.flatMap((name) => name.match(/[^-.[\]]+(?=[[\]]*$)/) ?? []);
  const meant = nearest(missing, [...all, ...ends]);
  return {
    cause: `no field of the form is named "${missing}"`,
    suggestion: meant && value.replace(missing, meant),
  };
}

/** Whether more may yet come into a dialog: by a swap, or by a script that fills an empty element. */
function awaitsContent(dialog: Element): boolean {
  if (dialog.querySelector("input:not([type=hidden]), select, textarea")) return false;
  const isEmpty = (element: Element) => !element.firstElementChild && !element.textContent?.trim();
  const isFrame = (element: Element) => element.localName === "turbo-frame";
  return (
    [dialog, ...dialog.querySelectorAll("div, section, turbo-frame")].some(
      (each) => isEmpty(each) || isFrame(each),
    ) ||
    [...document.querySelectorAll(askers())].some(
      (asker) =>
        !(dialog.contains(asker) && asker.matches("a, button, form")) && dialog.contains(swapTarget(asker)),
    )
  );
}

const focusable =
  "a[href], button, input:not([type=hidden]), select, textarea, summary, iframe, audio, video, [tabindex], [contenteditable]";

function initialFocus(host: Element, value: string): Fault | undefined {
  const dialog = host.querySelector("dialog");
  const id = value.replace(/^#/, "");
  if (!dialog || !id) return;
  const inside = withTemplates(dialog);
  const named = inside.find((each) => each.getAttribute("id") === id);
  if (named) {
    const takesFocus = named.matches(focusable) || named.localName.includes("-");
    return takesFocus
      ? undefined
      : { cause: `<${named.localName}> cannot take the focus; give it tabindex="-1"` };
  }
  const byName = inside.find((each) => each.getAttribute("name") === id)?.getAttribute("id");
  const suggestion =
    byName ||
    nearest(
      id,
      inside.flatMap((each) => each.getAttribute("id") || []),
    );
  if (!suggestion && !dialog.open && awaitsContent(dialog)) return;
  return { cause: "expected the id of an element in the dialog", suggestion };
}

const references = [
  { attribute: "data-error-for", on: "*", kind: "attribute", judge: errorFor },
  { attribute: "depends-on", on: "sk-select", kind: "prop", judge: dependsOn },
  { attribute: "initial-focus", on: "sk-dialog", kind: "prop", judge: initialFocus },
] as const;

/** The attributes among `elements` that name what is not there. */
export function brokenReferences(elements: Element[]): Observation[] {
  const known = new Map<Element, Set<string>>();
  const names = (scope: Element) => known.get(scope) ?? known.set(scope, fieldNames(scope)).get(scope)!;
  return references.flatMap(({ attribute, on, kind, judge }) =>
    elements.flatMap((element) => {
      const value = element.getAttribute(attribute);
      if (value === null || (on !== "*" && !(element.localName === on && isComponent(element)))) return [];
      const fault = judge(element, value, names);
      return fault ? { kind, tag: element.localName, ...fault, ...placeOf(element, attribute) } : [];
    }),
  );
}
