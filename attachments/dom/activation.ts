import { setDefault } from "./attributes.ts";
import type { AttachmentContext } from "./context.ts";
import { isForeignKey } from "./keys.ts";

/** Whether a control refuses to act. */
export const isDisabled = (control: Element): boolean =>
  control.matches(":disabled,[disabled],[aria-disabled=true]");

/** Whether a click asks for a link's page in a new tab or window. */
export const opensElsewhere = (click: MouseEvent, control: Element): boolean =>
  (click.ctrlKey || click.metaKey || click.shiftKey) && control.matches("[href]");

/** `element.click()`, which SVG elements lack. */
export function click(element: Element): void {
  if (element instanceof HTMLElement) element.click();
  else element.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true, composed: true }));
}

/** Keeps a widget's control from being its form's default button, which Enter in a field would press. */
export function neverSubmit(control: Element): void {
  const button = control as HTMLButtonElement;
  if (button.type === "submit" && button.form) button.type = "button";
}

/** Makes an element a widget's button. A link or a plain element gets the role and the tab stop of one. */
export function prepareButton(control: Element): void {
  neverSubmit(control);
  if (control.matches("button")) return;
  setDefault(control, "role", "button");
  setDefault(control, "tabindex", "0");
}

/**
 * Calls `activate` with the index of a control in `container` that is clicked or gets Enter or Space.
 * Links and plain elements are made to act as a button does, except that a link is followed if it `leadsOn`.
 */
export function onActivate(
  ctx: AttachmentContext,
  container: HTMLElement,
  controls: () => HTMLElement[],
  activate: (index: number) => void,
  leadsOn?: (control: HTMLElement) => boolean,
): void {
  ctx.on(container, "click", (event) => {
    const list = controls();
    const index = list.findIndex((control) => control.contains(event.target as Node));
    const control = list[index];
    if (!control || opensElsewhere(event, control)) return;
    // Neither follow a link nor submit the form around a button.
    if (isDisabled(control) || !leadsOn?.(control)) event.preventDefault();
    if (isDisabled(control)) return;
    // Safari does not focus what is clicked.
    control.focus({ preventScroll: true });
    activate(index);
  });

  ctx.on(container, "keydown", (event) => {
    const control = event.target as HTMLElement;
    if (isForeignKey(event) || !["Enter", " "].includes(event.key) || control.matches("button")) return;
    if (!controls().includes(control)) return;
    event.preventDefault();
    click(control);
  });
}
