import { ensureId } from "./attributes.ts";
import { widgetOf } from "./form-widget.ts";

// Each change below leaves a mark, so that it can be undone in a copy of the page from Turbo's cache too.
const fallbackMark = "data-fallback-name";
const disabledMark = "data-disabled-by-host";

/** Undoes {@link takeOver}. */
export function release(host: HTMLElement): void {
  for (const field of host.querySelectorAll(`[${fallbackMark}]`)) {
    field.setAttribute("name", field.getAttribute(fallbackMark)!);
    field.removeAttribute(fallbackMark);
  }
  for (const control of [host, ...host.querySelectorAll(`[${disabledMark}]`)]) {
    const attribute = control.getAttribute(disabledMark);
    if (attribute) control.removeAttribute(attribute);
    control.removeAttribute(disabledMark);
  }
}

function disable(control: Element, attribute: string, value: string): void {
  if (control.getAttribute(attribute) === value) return;
  control.setAttribute(attribute, value);
  control.setAttribute(disabledMark, attribute);
}

/** Makes the markup inside a form-associated element speak for that element, and not for itself. */
export function takeOver(host: HTMLElement, labels: NodeList, disabled: boolean): void {
  release(host);
  const name = host.getAttribute("name");
  // A field of the same name sends the value until the code arrives. Radio buttons need theirs to stay a group.
  for (const field of host.querySelectorAll("input:not([type=radio]),select,textarea")) {
    if (!name || field.getAttribute("name") !== name) continue;
    field.removeAttribute("name");
    field.setAttribute(fallbackMark, name);
  }

  const widget = widgetOf(host) as HTMLInputElement;
  const named = widget.matches("[aria-label],[aria-labelledby]") || widget.labels?.length;
  const ids = named ? [] : [...labels].map((label) => ensureId(label as Element));
  if (ids.length) widget.setAttribute("aria-labelledby", ids.join(" "));

  if (!disabled) return;
  for (const control of host.querySelectorAll(":is(button,input,select,textarea):not([disabled])")) {
    disable(control, "disabled", "");
  }
  if (widget.matches("[role]:not(input,button)")) disable(widget, "aria-disabled", "true");
}
