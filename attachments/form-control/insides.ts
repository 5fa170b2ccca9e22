import { focusFirst, holdsFocus, tabStops } from "../dom/focus.ts";
import { widgetSelector } from "../fields/form-widget.ts";
import { nameAfter } from "../fields/labels.ts";
import { namesakes } from "../fields/namesakes.ts";

/** Holds the attribute that disables an element, so that this can be undone in a cached copy of the page too. */
const mark = "data-disabled-by-host";

function disable(control: Element, attribute: string, value: string): void {
  if (control.getAttribute(attribute) === value) return;
  control.setAttribute(attribute, value);
  control.setAttribute(mark, attribute);
}

/** Enables again what {@link takeOver} disabled. */
export function release(host: HTMLElement): void {
  for (const control of host.querySelectorAll(`[${mark}]`)) {
    control.removeAttribute(control.getAttribute(mark)!);
    control.removeAttribute(mark);
  }
}

/** Makes the markup inside a form-associated element speak for that element: its label, its disabled state. */
export function takeOver(host: HTMLElement, labels: NodeList, disabled: boolean): void {
  release(host);
  // Their names must stay: Chromium knows a form by them when it restores the fields after Back.
  for (const field of namesakes(host)) disable(field, "disabled", "");

  const widgets = [...host.querySelectorAll<HTMLInputElement>(widgetSelector)];
  for (const widget of widgets) {
    const isNamed = widget.labels?.length || widget.ariaLabel || widget.getAttribute("aria-labelledby");
    if (labels.length && !isNamed) nameAfter(widget, [...labels] as Element[]);
  }

  if (!disabled) return;
  for (const control of host.querySelectorAll(":is(button,input,select,textarea):enabled")) {
    disable(control, "disabled", "");
  }
  for (const widget of widgets) if (!widget.matches(":disabled")) disable(widget, "aria-disabled", "true");
}

/** Focuses a form-associated element if it takes the focus itself, else the widget inside it. */
export function focusControl(host: HTMLElement, options?: FocusOptions): void {
  HTMLElement.prototype.focus.call(host, options);
  if (!holdsFocus(host)) focusFirst(tabStops(host), options?.preventScroll);
}
