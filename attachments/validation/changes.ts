import { controlsOf, nameOf } from "./controls.ts";

/** The attributes that decide whether a control is sent, and whether it is valid. */
const attributeFilter = "disabled name type required readonly min max step minlength maxlength pattern".split(
  " ",
);

/** How a form's enabled controls stand. */
export interface Standing {
  names: Set<string>;
  /** Differs whenever a check might. */
  state: string;
}

/** How the controls stand now. */
export function standingOf(form: HTMLFormElement): Standing {
  const enabled = controlsOf(form).filter((control) => !control.matches(":disabled"));
  const states = enabled.map((it) => [nameOf(it), `${it.value}`, it.checked, it.validationMessage]);
  return { names: new Set(enabled.map(nameOf)), state: JSON.stringify(states) };
}

/**
 * Takes `aria-invalid` off a control for the moment in which the browser changes it. If it is on as the control turns
 * valid, Firefox misses the change, and screen readers call the control invalid from then on.
 */
function liftMark(event: Event): void {
  const control = event.target as Element;
  // A checkbox changes after the `keyup` of Space, or after `mouseup`.
  const isPress =
    control.matches("[type=checkbox],[type=radio]") && ((event as KeyboardEvent).key ?? " ") === " ";
  if (!(isPress || event.type === "beforeinput") || !control.matches("[aria-invalid=true]:invalid")) return;
  const restoring = new AbortController();
  const { signal } = restoring;
  const restore = () => {
    if (!signal.aborted) control.ariaInvalid = "true";
    restoring.abort();
  };
  control.ariaInvalid = null;
  for (const type of ["click", "input"]) addEventListener(type, restore, { capture: true, signal });
  setTimeout(restore);
}

/**
 * Calls `edit` for what the person changes, and `look` when the page may have disabled, added, removed or filled in
 * controls, which fires no event of theirs. The function returned ends that.
 */
export function watchControls(
  form: HTMLFormElement,
  edit: (event: Event) => void,
  look: () => void,
): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  // Controls with a `form` attribute lie outside the form, and so may a `<fieldset>` that disables it.
  const root = form.getRootNode();
  const observer = new MutationObserver(look);
  observer.observe(form, { subtree: true, childList: true, attributeFilter });
  if (root !== form) observer.observe(root, { subtree: true, attributeFilter: ["disabled"] });
  root.addEventListener("input", edit, { signal });
  for (const type of ["beforeinput", "keyup", "mouseup"]) form.addEventListener(type, liftMark, { signal });
  // Browsers send `input` first, but scripts such as date pickers often send only `change`.
  root.addEventListener("change", (event) => event.isTrusted || edit(event), { signal });
  root.addEventListener("change", () => setTimeout(() => signal.aborted || look()), {
    capture: true,
    signal,
  });
  return () => {
    listening.abort();
    observer.disconnect();
  };
}
