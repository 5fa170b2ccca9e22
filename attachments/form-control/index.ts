import { onNotify, type ReadableAtom, type WritableAtom } from "nanostores";
import type { AttachmentContext } from "../dom/context.ts";
import { requirePart } from "../dom/errors.ts";
import { tabStops } from "../dom/focus.ts";
import { isTab } from "../dom/keys.ts";
import { throughSettling } from "../dom/settling.ts";
import { namesakes } from "../fields/namesakes.ts";
import { textWidgets } from "../fields/text-widget.ts";
import { trackDefault } from "./default.ts";
import { focusControl, release, takeOver } from "./insides.ts";
import { formLinks, type Request } from "./link.ts";
import { addChecked } from "./members.ts";
import { entriesOf, type FormValue, isSame, readState, submitValue, typedLike } from "./value.ts";

/** Options of {@link attachFormControl}, as in `{ validate: (seats) => (seats > 8 ? "At most 8" : "") }`. */
export interface FormControlOptions<Value> {
  /** Gives the message for a value that the form must refuse, and nothing for a good one. */
  validate?: (value: Value) => string | undefined;
  /** What a reset of the form brings back. Default: the value that the server sent. */
  defaultValue?: Value;
}

/** The browser's own words for an empty field, in the person's language. */
const missingMessage = () =>
  Object.assign(document.createElement("input"), { required: true }).validationMessage;

/**
 * Makes an atom the value of a {@link formAssociated} element: it is submitted, reset, restored, validated
 * and disabled with the form.
 *
 * @example
 * const { $value } = attachListbox(ctx, ctx.refs.listbox);
 * attachFormControl(ctx, ctx.host, $value);
 */
export function attachFormControl<Value extends FormValue>(
  ctx: AttachmentContext,
  host: HTMLElement,
  $value: WritableAtom<Value>,
  options: FormControlOptions<NoInfer<Value>> = {},
): { $disabled: ReadableAtom<boolean> } {
  requirePart("attachFormControl", "host", host);
  const link = formLinks.get(host);
  if (!link) throw new Error(`attachFormControl: <${host.localName}> needs .withMixin(formAssociated)`);
  const rival = namesakes(host).find(({ type }) => type !== "hidden");
  if (rival) {
    const found = `<${host.localName} name="${rival.name}"> holds <${rival.localName}> of the same name`;
    throw new Error(`attachFormControl: ${found}: rename it, or make it type="hidden"`);
  }
  ctx = throughSettling(ctx, host);
  const { internals, $disabled, $customError, $markup } = link;
  const widget = textWidgets.get($value);
  const defaults = trackDefault(ctx, host, link, $value);
  /** The value that listeners know of. As with a native control, only a change of the atom itself is reported. */
  let reported: FormValue = $value.get();

  function setQuietly(value: FormValue) {
    reported = value;
    $value.set(value as Value);
  }

  function carryOut(request: Request) {
    if (request.type === "reset") {
      reported = "defaultValue" in options ? options.defaultValue : defaults.get();
      widget?.reset(reported as string);
      setQuietly(reported);
    } else if (request.type === "assign") {
      const value = typedLike($value.get() ?? defaults.get(), request.value);
      if (!isSame(value, $value.get())) setQuietly(value);
    } else if (typeof request.state !== "string") return;
    // Autofill gives plain text, and counts as the person's own input.
    else if (request.type === "autocomplete") $value.set(typedLike($value.get(), request.state) as Value);
    else {
      const { value, text } = readState(request.state);
      reported = value;
      if (text !== undefined) widget?.restore(value as string, text);
      setQuietly(value);
    }
  }

  function publish() {
    const value = $value.get();
    submitValue(host, internals, value, widget?.text);
    const valueMissing = host.matches("[required]") && !entriesOf(host, value).some(Boolean);
    const refusal = $customError.get() || (valueMissing ? "" : options.validate?.(value));
    const message = refusal || (valueMissing ? missingMessage() : "");
    // The browser shows its message at this element, and blocks the form in silence if it cannot focus it.
    const anchor =
      message && tabStops(host).find((stop) => !stop.matches("[type=hidden],[hidden],[disabled]"));
    internals.setValidity(
      { valueMissing, customError: Boolean(refusal) },
      message,
      (anchor as HTMLElement) || undefined,
    );
  }

  function publishAtOnce() {
    try {
      publish();
    } catch {
      // The effect meets the same error, and reports it without breaking whoever set the atom.
    }
  }

  link.attached = { $value, carryOut };
  if (link.request) carryOut(link.request);
  link.request = undefined;

  ctx.onCleanup(() => {
    link.attached = undefined;
    release(host);
    internals.setFormValue(null);
    internals.setValidity({});
  });

  ctx.effect([$disabled, $markup], (disabled) => {
    takeOver(host, internals.labels, disabled);
    defaults.followServer(setQuietly);
  });

  // An effect alone would be too late for a script that goes on to submit: nanostores may put it off.
  for (const store of [$value, $customError, $markup]) ctx.onCleanup(onNotify(store, publishAtOnce));
  ctx.effect([$value, $customError, $markup, $disabled], (value) => {
    publish();
    defaults.remember();
    addChecked(host);
    if (value === reported) return;
    reported = value;
    // Not `change` too: the widget inside fires that, and htmx would send two requests.
    host.dispatchEvent(new Event("input", { bubbles: true }));
  });

  // The browser stops no event on the way to a disabled element's children.
  const refuse = (event: Event) => {
    const leaves = event instanceof KeyboardEvent && (isTab(event) || event.key === "Escape");
    if (!$disabled.get() || leaves) return;
    event.stopPropagation();
    if (event.type === "click") event.preventDefault();
  };
  for (const type of ["pointerdown", "mousedown", "click", "keydown"] as const)
    ctx.on(host, type, refuse, true);

  // A click on a <label> arrives as a click on the element itself.
  ctx.on(host, "click", (event) => {
    if (event.composedPath()[0] === host) focusControl(host);
  });

  return { $disabled };
}
