import type { StandardSchemaV1 } from "@standard-schema/spec";
import { atom, type WritableAtom } from "nanostores";
import type { AttachmentContext } from "../dom/context.ts";
import { throughSettling } from "../dom/settling.ts";
import { followAnswers } from "./answer.ts";
import { standingOf, watchControls } from "./changes.ts";
import { controlsOf, invalidControls, nameOf } from "./controls.ts";
import { noteSent } from "./focus-claim.ts";
import { describeUnseen, focusProblem, reportNameless } from "./focus-problem.ts";
import { createMessages, type FormErrors } from "./messages.ts";
import { trackPending } from "./pending.ts";
import { guardHtmx, silenceBrowser } from "./takeover.ts";
import { checkConstraints, checkForm, noVerdict, type Verdict } from "./verdict.ts";

/** Options of {@link attachValidation}, as in `{ onSubmit: (data) => save(data) }`. */
export interface ValidationOptions<Output> {
  /** Takes over from the native submit of a valid form. It gets the schema's output. */
  onSubmit?: (data: Output, event: SubmitEvent) => unknown;
  /** The messages on show, by field name. By default a new atom. */
  $errors?: WritableAtom<FormErrors>;
}

function hold(submit: SubmitEvent): void {
  submit.preventDefault();
  // htmx sends a form even when its submit was prevented.
  submit.stopImmediatePropagation();
}

/**
 * Checks a form against its own constraints, and a Standard Schema if there is one, on submit
 * and from then on as the person corrects it.
 *
 * @example
 * const schema = v.object({ email: v.pipe(v.string(), v.email("Enter an email address")) });
 * const { $errors } = attachValidation(ctx, ctx.refs.form, schema);
 */
export function attachValidation<Output = Record<string, unknown>>(
  ctx: AttachmentContext,
  form: HTMLFormElement,
  schema?: StandardSchemaV1<unknown, Output>,
  options: ValidationOptions<Output> = {},
): { $errors: WritableAtom<FormErrors> } {
  if (!(form instanceof HTMLFormElement)) {
    const found = form && `<${(form as Element).localName}>`;
    throw new Error(`attachValidation: expected a <form>, found ${found}`);
  }
  if (schema !== undefined && !schema?.["~standard"])
    throw new Error("attachValidation: expected a Standard Schema");
  ctx = throughSettling(ctx, form);
  const { onSubmit, $errors = atom<FormErrors>({}) } = options;
  const messages = createMessages(form);
  const { whenCurrent, dropPending } = trackPending(ctx);
  /** The last check's findings. Any other message on show is the server's, and stays until its field changes. */
  let verdict = noVerdict<Output>();
  /** The result of an async check, while the submit that waited for it is made again. */
  let awaited: Verdict<Output> | undefined;
  let published: FormErrors | undefined;
  let standing = standingOf(form);
  let correcting = false;
  let submitting = false;
  let submitter: HTMLElement | null = null;
  /** Whether there is something to correct. Until then, the form hears nothing of the rest of the page. */
  const $watching = atom(false);
  const answers = followAnswers(ctx, form, messages.readOthers, () => {
    standing = standingOf(form);
    publish(verdict);
  });

  const isQuiet = () => !correcting && !Object.keys($errors.get()).length;
  const usableSubmitter = () => ((submitter as HTMLButtonElement | null)?.form === form ? submitter : null);

  function publish(next: Verdict<Output>, keep: (name: string) => boolean = () => true) {
    const kept = Object.entries(messages.readOthers()).filter(
      ([name, message]) => keep(name) && (message || !next.errors.has(name)),
    );
    verdict = next;
    published = Object.fromEntries([...next.errors, ...kept]);
    // Not left to the effect, which may be put off: a refused submit goes on to focus a message.
    messages.write(published, verdict);
    answers.note(published);
    $errors.set(published);
    $watching.set(!isQuiet());
  }

  /** Takes in a change of the controls. Of the server's messages, those to `keep` stay. */
  function recheck(keep: (name: string) => boolean) {
    dropPending();
    submitting = false;
    standing = standingOf(form);
    const result = correcting ? checkForm(form, schema, usableSubmitter()) : verdict;
    publish(result instanceof Promise ? verdict : result, keep);
    if (result instanceof Promise) whenCurrent(result, publish);
  }

  /** Shows the person why the form is not sent, if it is not. */
  function refuses(result: Verdict<Output>): boolean {
    correcting = result.errors.size > 0;
    // A message about the whole form was about the last attempt.
    publish(result, (name) => name !== "");
    const [control] = correcting ? result.culprits.keys() : invalidControls(form);
    const isShown = correcting ? focusProblem(form, result) : !control || reportNameless(control);
    if (control && !isShown) {
      result.errors.set(
        "",
        describeUnseen(control, result.culprits.get(control) ?? control.validationMessage!),
      );
      correcting = true;
      publish(result);
      focusProblem(form, result);
    }
    return correcting || !!control;
  }

  function resubmit(result: Verdict<Output>) {
    submitting = false;
    awaited = result;
    form.requestSubmit(usableSubmitter());
    awaited = undefined;
  }

  function handleSubmit(event: SubmitEvent) {
    dropPending();
    submitting = false;
    submitter = event.submitter;
    if (submitter?.hasAttribute("formnovalidate")) return noteSent(form);
    standing = standingOf(form);
    const result = awaited ?? checkForm(form, schema, submitter);
    if (result instanceof Promise) {
      correcting = submitting = true;
      $watching.set(true);
      hold(event);
      return whenCurrent(result, resubmit);
    }
    if (refuses(result)) return hold(event);
    noteSent(form);
    if (!onSubmit) return;
    event.preventDefault();
    if (result.output) onSubmit(result.output.value, event);
  }

  function handleEdit(event: Event) {
    const path = event.composedPath();
    const edited = controlsOf(form).find((control) => path.includes(control) && nameOf(control));
    if (!edited) return;
    const stale = ["", ...messages.sharing(nameOf(edited))];
    recheck((name) => !stale.includes(name));
  }

  function handlePageChange() {
    if (submitting) return;
    const [before, now] = [standing, standingOf(form)];
    // A field that has been disabled or removed can no longer be mended.
    if (now.state !== before.state) recheck((name) => now.names.has(name) || !before.names.has(name));
  }

  const given = $errors.get();
  // This runs again after a morph, which may have brought new errors from the server.
  ctx.effect([], () => {
    answers.look(true);
    return silenceBrowser(form);
  });
  $errors.set({ ...given, ...$errors.get() });
  ctx.effect($errors, (errors) => {
    if (errors === published) return;
    published = undefined;
    // The page may give errors while it has the fields disabled for a request.
    standing = standingOf(form);
    messages.write(errors, verdict);
    answers.note(errors);
    $watching.set(!isQuiet());
  });
  ctx.effect($watching, (watching) =>
    watching ? watchControls(form, handleEdit, handlePageChange) : undefined,
  );

  ctx.on(form, "submit", handleSubmit, { capture: true });
  ctx.on(form, "reset", (event) => {
    if (event.defaultPrevented) return;
    dropPending();
    correcting = submitting = false;
    publish(noVerdict(), () => false);
  });

  guardHtmx(ctx, form, () => {
    const checked = checkForm(form, schema, null);
    // htmx cannot be made to wait.
    const result = checked instanceof Promise ? checkConstraints<Output>(form) : checked;
    if (!result.errors.size) return !invalidControls(form).length;
    correcting = true;
    standing = standingOf(form);
    publish(result);
    return false;
  });

  return { $errors };
}
