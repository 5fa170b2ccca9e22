// Whether the server's answer to a form may have the focus, or the person is busy elsewhere.
import { ancestry, focusedElement } from "../dom/focus.ts";

/** The sending of a form. */
interface Sending {
  form: WeakRef<Element>;
  isAnswered?: boolean;
}

/** The form that the person sent last, unless they have typed since. */
let sent: Sending | undefined;

/** Where an answer last put the focus. */
let placed: WeakRef<Element> | undefined;

function forgetSent(): void {
  sent = undefined;
}

/** Notes that the person has sent a form. */
export function noteSent(form: Element): void {
  sent = { form: new WeakRef(form) };
  addEventListener("input", forgetSent, { capture: true, once: true });
}

/** The person's sending of a form, or of one that has since left the page and so may have given it its place. */
export function sendingOf(form: Element): Sending | undefined {
  const old = sent?.form.deref();
  return old === form || !old?.isConnected ? sent : undefined;
}

/** Notes that the answer to a form has taken the focus. */
export function notePlaced(form: Element): void {
  if (form.contains(focusedElement())) placed = new WeakRef(focusedElement()!);
  const sending = sendingOf(form);
  if (sending) sending.isAnswered = true;
}

/** Whether the focus is still where an answer put it. */
export const isPlaced = (): boolean => focusedElement() === placed?.deref();

/** How things stood when an answer came. */
export interface Arrival {
  /** Whether the form had only just started. */
  isNew: boolean;
  /** Whether nothing had the focus. */
  wasFree: boolean;
}

/** Whether the focus may go to a form's first error. */
export function mayTakeFocus(form: Element, { isNew, wasFree }: Arrival): boolean {
  const focused = focusedElement() as HTMLInputElement | null;
  if (!focused || focused === document.body) return true;
  const isOwn = form.contains(focused);
  const isField = focused.matches(":read-write,select,iframe");
  // Of two forms that come with errors, the first keeps it.
  if (isPlaced() && !isOwn) return false;
  // A field outside the form is one that they have gone to since.
  if (sendingOf(form) && (isOwn || !isField)) return true;
  if (!(isNew || wasFree) || (focused.matches(":read-write") && focused.value !== focused.defaultValue))
    return false;
  // It was not the person who put the focus there, but a dialog, or the page that answers their post.
  const isLoading = document.referrer && document.readyState !== "complete";
  return !!(form.closest("dialog")?.contains(focused) || (focused.autofocus && (isOwn || isLoading)));
}

/** Whether showing a problem would close the panel that the person is in. */
export const wouldHideFocus = (form: Element, problem: Element): boolean =>
  ancestry(focusedElement()).some(
    (panel) =>
      panel.matches("[role=tabpanel],[data-region]") &&
      !panel.contains(problem) &&
      (form.contains(panel) || (panel.closest("sk-accordion") ?? panel.parentElement!).contains(problem)),
  );
