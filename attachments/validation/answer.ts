// Shows the person the first error of a form that has come back from the server.
import { writeAttribute } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { focusedElement } from "../dom/focus.ts";
import { createTimer } from "../dom/timer.ts";
import { errorMarks, errorsShown, removedRows } from "../reveal/error-marks.ts";
import { reveal } from "../reveal/reveal.ts";
import {
  type Arrival,
  isPlaced,
  mayTakeFocus,
  notePlaced,
  noteSent,
  sendingOf,
  wouldHideFocus,
} from "./focus-claim.ts";
import { focusProblem } from "./focus-problem.ts";
import type { FormErrors } from "./messages.ts";
import { isMarked, summaries } from "./server-markup.ts";
import { byPosition, findPlaces } from "./slots.ts";

/** A form with none of these has no error of the server's, and need not be read. */
const signs = `${errorMarks},${summaries},[data-error-for]:not(:empty),[aria-describedby*=error i],[aria-errormessage]`;

/** The buttons from which htmx sends a form, with no submit. */
const senders =
  ":is(button,[type=button],[type=submit]):is([hx-post],[hx-put],[hx-patch],[data-hx-post],[data-hx-put],[data-hx-patch])";

/** The server's errors in a form, with their controls in order and the first message. */
function findProblems(form: HTMLFormElement, read: () => FormErrors) {
  const errors = new Map(form.querySelector(signs) ? Object.entries(read()) : []);
  const places = errors.size ? findPlaces(form).filter(({ name }) => errors.has(name)) : [];
  const counts = (element?: Element) => element && !element.matches(removedRows);
  const controls = places.flatMap((place) => place.controls).filter(counts);
  const slot = places.find(({ slot }) => counts(slot) && slot!.textContent.trim())?.slot;
  const summary = form.querySelector<HTMLElement>(summaries);
  const names = [...errors.keys(), ...(summary ? [""] : [])];
  return { errors, names, controls: controls.sort(byPosition), message: slot ?? summary };
}

/** htmx and Turbo would go on to focus such a field, and take the person away from the error. */
function dropAutofocus(form: Element): void {
  for (const field of form.querySelectorAll("[autofocus]")) field.removeAttribute("autofocus");
}

/** What {@link followAnswers} gives. */
export interface Answers {
  /** Looks for errors that have just arrived. `isRedrawn` tells of a morph, which may change nothing that shows. */
  look(isRedrawn?: boolean): void;
  /** Notes the errors that are on show, which are no news from now on. */
  note(errors: FormErrors): void;
}

/** `read` gives the messages that no check wrote, and `takeIn` has the form take them in. */
export function followAnswers(
  ctx: AttachmentContext,
  form: HTMLFormElement,
  read: () => FormErrors,
  takeIn: () => void,
): Answers {
  const later = createTimer(ctx);
  /** The names of the errors on show. A cached copy, or a form that is wired again, has been through those. */
  let known = new Set(form.getAttribute(errorsShown)?.split(" "));
  /** The nodes of the first error. The server may refuse the same field again, and a swap then brings new ones. */
  let nodes: unknown[] | undefined;
  let isRunning = true;

  const nodesOf = ({ controls, message }: ReturnType<typeof findProblems>) => [
    controls[0],
    message?.firstChild,
  ];

  function show(arrival: Arrival) {
    const { errors, controls, message } = findProblems(form, read);
    const culprits = new Map(controls.filter(isMarked).map((control) => [control, ""]));
    const [first = message] = culprits.keys();
    if (!first || !isRunning) return;
    const takesFocus = mayTakeFocus(form, arrival);
    if (takesFocus || !wouldHideFocus(form, first)) reveal(first);
    if (!takesFocus) return;
    if (!focusProblem(form, { errors, culprits }, true) && message) {
      message.tabIndex = -1;
      message.focus();
    }
    notePlaced(form);
    dropAutofocus(form);
    // The tags around it may arrive in files of their own.
    const waiting = !first.checkVisibility() && first.closest(":not(:defined)");
    if (waiting) customElements.whenDefined(waiting.localName).then(() => show(arrival));
  }

  function note(errors: FormErrors) {
    const problems = findProblems(form, read);
    nodes = nodesOf(problems);
    known = new Set([...Object.keys(errors), ...problems.names].map(encodeURIComponent));
    writeAttribute(form, errorsShown, known.size ? [...known].join(" ") : null);
  }

  function look(isRedrawn?: boolean) {
    const problems = findProblems(form, read);
    const arrival = { isNew: !nodes, wasFree: focusedElement() === document.body };
    const isNews = problems.names.some((name) => !known.has(encodeURIComponent(name)));
    const isReplaced = nodesOf(problems).some((node, index) => node !== nodes?.[index]);
    const sending = !arrival.isNew && sendingOf(form);
    const isAnswer = sending && (isReplaced || (isRedrawn && !sending.isAnswered));
    if (isRedrawn || isNews || isReplaced) takeIn();
    if (!problems.names.length) return;
    // Settling has put the attribute back.
    if (isPlaced()) dropAutofocus(form);
    // Not before the tags inside have started, and the swap has put the focus where it thinks best.
    if (isNews || isAnswer) later(() => show(arrival));
  }

  // Made before the form's other observer, which would take a swap for a change of the controls.
  const swaps = new MutationObserver(() => look());
  swaps.observe(form, { subtree: true, childList: true, characterData: true });
  ctx.on(form, "click", ({ target }) => (target as Element).closest(senders) && noteSent(form));
  ctx.onCleanup(() => {
    swaps.disconnect();
    isRunning = false;
  });

  return { look, note };
}
