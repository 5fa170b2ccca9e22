// The other fields that a select depends on.
import type { AttachmentContext } from "../dom/context.ts";
import { onShared } from "../dom/shared-listener.ts";
import type { SelectOptions } from "./options.ts";

type Field = HTMLInputElement & Partial<Pick<HTMLSelectElement, "selectedOptions">>;

/** The names that `dependsOn` lists. */
export const namesIn = ({ dependsOn }: SelectOptions): string[] => dependsOn?.match(/[^\s,]+/g) ?? [];

/** What comes before `name` in an element's name, if that ends so: `lines[0][` in `lines[0][country]`. */
function prefixOf(element: Element, name: string): string | undefined {
  const [whole, end] = [element.getAttribute("name") ?? "", name].map((it) => it.replace(/[\][]+$/, ""));
  return whole!.endsWith(end!) ? whole!.slice(0, -end!.length) : undefined;
}

/** The field nearest to a select whose name ends in `name`, with the others of its name, such as radio buttons. */
export function fieldsNamed(select: HTMLSelectElement, name: string): Field[] {
  function nearest(fits: (prefix: string) => boolean): Field[] | undefined {
    for (let around = select.parentNode; around; around = around.parentNode) {
      const fields = [...around.querySelectorAll<Field>("[name]")].filter((field) => {
        const prefix = prefixOf(field, name);
        const isOfForm = "value" in field && (field.form === undefined || field.form === select.form);
        return prefix !== undefined && fits(prefix) && isOfForm && field !== (select as Element);
      });
      if (fields[0]) return fields.filter((field) => field.name === fields[0]!.name);
    }
  }
  // A field whose name begins as the select's does is of the same row, so `country` is not `billing_country`.
  return nearest((prefix) => select.name.startsWith(prefix)) ?? nearest(() => true) ?? [];
}

/** The values that a field would post. */
export function valuesOf({ selectedOptions, type, checked, value }: Field): string[] {
  if (selectedOptions) return [...selectedOptions].map((option) => option.value);
  return checked || !/radio|checkbox/.test(type) ? [value] : [];
}

/**
 * Calls `changed` when the person changes a field that the select depends on. The function returned starts the
 * listening if `dependsOn` is set by then, so that a change elsewhere costs the other selects nothing.
 */
export function createDependencyWatch(
  ctx: AttachmentContext,
  select: HTMLSelectElement,
  options: SelectOptions,
  changed: () => void,
): () => void {
  let listening = false;
  const onChange = (event: Event) => {
    const field = event.target as Field;
    const isMeant = (name: string) =>
      prefixOf(field, name) !== undefined && fieldsNamed(select, name).includes(field);
    // Some browsers fire `change` as they fill a form in after Back, before the person has touched the page.
    const isRestored = event.isTrusted && !navigator.userActivation.hasBeenActive;
    if (namesIn(options).some(isMeant) && !isRestored) changed();
  };
  return () => {
    if (listening || !options.dependsOn) return;
    listening = true;
    // Before the field's own listeners, which may send the form.
    onShared(ctx, select.getRootNode(), "change", onChange, true);
  };
}
