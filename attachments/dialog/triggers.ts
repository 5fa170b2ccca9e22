import { click, isDisabled, neverSubmit, opensElsewhere, prepareButton } from "../dom/activation.ts";
import { setDefault } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { isForeignKey } from "../dom/keys.ts";

/** Tells what a trigger opens and whether that is open. A plain element becomes a button. */
export function markTrigger(trigger: HTMLElement, open: boolean): void {
  if (trigger.matches("[href],input,summary,tr,:has(a,button,input)")) neverSubmit(trigger);
  else prepareButton(trigger);
  setDefault(trigger, "aria-haspopup", "dialog");
  trigger.ariaExpanded = `${open}`;
}

/** Whether the browser opens the dialog for this button. In a form, it does so only for `type="button"`. */
const isInvoker = (button: HTMLButtonElement, dialog: Element) =>
  button.commandForElement === dialog &&
  button.command === "show-modal" &&
  (!button.form || button.matches("[type=button]"));

/** Calls `toggle` with a trigger that is clicked, or gets Enter or Space. */
export function onTrigger(
  ctx: AttachmentContext,
  triggers: HTMLElement[],
  dialog: Element,
  toggle: (trigger: HTMLElement) => void,
): void {
  ctx.on(triggers, "click", (event) => {
    const trigger = event.currentTarget;
    // A row that opens a dialog may also hold it.
    if (trigger.contains(dialog) && event.composedPath().includes(dialog)) return;
    const disabled = isDisabled(trigger);
    if (!disabled && (opensElsewhere(event, trigger) || isInvoker(trigger as HTMLButtonElement, dialog)))
      return;
    event.preventDefault();
    if (!disabled) toggle(trigger);
  });
  ctx.on(triggers, "keydown", (event) => {
    const trigger = event.currentTarget;
    if (isForeignKey(event) || !["Enter", " "].includes(event.key) || event.target !== trigger) return;
    // A menu clicks its own items.
    if (!trigger.matches("[role=button]:not(button),a:not([role])")) return;
    event.preventDefault();
    click(trigger);
  });
}
