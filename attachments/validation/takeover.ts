import type { AttachmentContext } from "../dom/context.ts";
import { onSending } from "../dom/moments.ts";

/** The value of our own `novalidate`, which tells it from the author's in a cached copy of the page too. */
const ours = "skerry";

/** Switches the browser's own check off. The function returned gives it back. */
export function silenceBrowser(form: HTMLFormElement): () => void {
  if (!form.hasAttribute("novalidate")) form.setAttribute("novalidate", ours);
  return () => {
    if (form.getAttribute("novalidate") === ours) form.removeAttribute("novalidate");
  };
}

/**
 * htmx checks a form that it sends on any trigger, unless the form has `novalidate`. So where ours has switched
 * that off, `isValid` decides. A submit has been checked already.
 */
export function guardHtmx(ctx: AttachmentContext, form: HTMLFormElement, isValid: () => boolean): void {
  function guard(event: Event) {
    const { triggeringEvent, ctx: request, errors } = (event as CustomEvent).detail;
    const trigger: Event | undefined = triggeringEvent ?? request?.sourceEvent;
    const exempt =
      form.getAttribute("novalidate") !== ours ||
      form.matches("[hx-validate=false],[data-hx-validate=false]");
    // Turbo names no trigger: it sends a form only on a submit.
    const checked = !(errors || request) || (trigger?.type === "submit" && trigger.target === form);
    if (exempt || checked || isValid()) return;
    // Version 2 then fires `htmx:validation:halted`, as it does for a check of its own.
    if (errors) errors.push({ elt: form });
    else event.preventDefault();
  }
  onSending(ctx, [form], guard);
}
