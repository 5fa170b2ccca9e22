import { byId, idsIn } from "../dom/ids.ts";
import { widgetOf } from "../fields/form-widget.ts";
import { type Control, nameOf } from "./controls.ts";

/** The messages about a whole form, as Django and Rails print them. */
export const summaries = ".errorlist:is(.nonfield,.nonform):has(li),#error_explanation";

/** Bootstrap's class for a bad field, which Laravel's templates and Rails' form builders use too. */
const bootstrapMark = "is-invalid";

/** Bootstrap's messages. They may always be in the markup, and show only after a field of that class. */
const feedback = ".invalid-feedback,.invalid-tooltip";

/** The message after a field that has Bootstrap's class, or after the wrappers that it has to itself. */
export function feedbackSlot(control: Control): HTMLElement | undefined {
  if (!control.classList.contains(bootstrapMark)) return;
  const isOther = (element: Element) =>
    [element, ...element.querySelectorAll("[name]")].some(
      (it) => it.matches("[name]:not([type=hidden],button)") && nameOf(it) !== nameOf(control),
    );
  for (let box: Element | null = control; box && box !== control.closest("form"); box = box.parentElement) {
    if (isOther(box)) return;
    for (let next = box.nextElementSibling; next; next = next.nextElementSibling) {
      // The fields of an input group share the message at its end.
      if (isOther(next) && !next.matches(".input-group > *")) return;
      if (next.matches(`${feedback},.alert-danger`)) return next as HTMLElement;
    }
  }
}

/** The message that a server tied to a control. A hint is tied to it in the same way, so the id decides. */
export function linkedSlot(control: Control): HTMLElement | undefined {
  const widget = widgetOf(control);
  // Django's hint for a field named `error_code` has the id `id_error_code_helptext`.
  const isError = (id: string) => /error/i.test(id) && !/(help|hint)(text)?$/i.test(id);
  const id = idsIn(widget, "aria-errormessage")[0] ?? idsIn(widget, "aria-describedby").find(isError);
  const slot = id ? byId(control, id) : null;
  const isUnseen =
    slot?.matches(`:is(${feedback}):not(.d-block)`) && !control.classList.contains(bootstrapMark);
  return (!isUnseen && slot) || undefined;
}

/**
 * Django's lists of errors, by the controls that they are about. Before version 5.2 only its place ties a list to
 * a field: in the field's row or `<fieldset>`, or just before its paragraph.
 */
export function errorLists(form: HTMLFormElement, controls: Control[]): Map<Control, HTMLElement> {
  const lists = new Map<Control, HTMLElement>();
  const within = (box: Element | null) => controls.filter((it) => it.type !== "hidden" && box?.contains(it));
  // The parts of a field such as a date and time are numbered.
  const isOneField = (group: Control[]) =>
    new Set(group.map((it) => nameOf(it).replace(/_\d$/, ""))).size === 1;
  for (const list of form.querySelectorAll<HTMLElement>(
    ".errorlist:not(.nonfield,.nonform,[data-error-for])",
  )) {
    let row = list.parentElement!;
    while (row !== form && !within(row).length) row = row.parentElement!;
    let next = list.matches(":has(+ p)") ? list.nextElementSibling : null;
    // The parser ends a paragraph at a list of choices.
    if (next && !within(next).length) next = next.nextElementSibling;
    for (const control of [within(row), within(next)].find(isOneField) ?? []) lists.set(control, list);
  }
  return lists;
}

/** Rails wraps a bad field, and its label, in an element of this class. It prints the messages elsewhere. */
const railsMark = "field_with_errors";

/** The controls that owe their `aria-invalid` to Bootstrap's class. htmx lends a new field the old one's for a moment. */
const byClass = /* @__PURE__ */ new WeakSet<Control>();

/** Whether a control is marked as bad, by the server or by a check. */
export function isMarked(control: Control): boolean {
  const isInvalid = widgetOf(control).ariaInvalid === "true";
  if (control.classList.contains(bootstrapMark)) {
    if (!isInvalid) byClass.add(control);
    return true;
  }
  return (isInvalid && !byClass.has(control)) || !!control.parentElement?.classList.contains(railsMark);
}

/** Takes the server's classes off a control that has been mended. */
export function unmark(control: Control): void {
  byClass.delete(control);
  if (control.classList.contains(bootstrapMark)) control.classList.remove(bootstrapMark);
  if (!control.parentElement?.classList.contains(railsMark)) return;
  for (const part of [control, ...((control as HTMLInputElement).labels ?? [])]) {
    part.closest(`.${railsMark}`)?.classList.remove(railsMark);
  }
}
