import { focusedElement, focusFirst, tabStops } from "../dom/focus.ts";
import { isForeignKey, isTab } from "../dom/keys.ts";

function wrap(dialog: Element, backwards: boolean): void {
  const stops = tabStops(dialog);
  focusFirst([...(backwards ? stops.reverse() : stops), dialog]);
}

/**
 * Puts an element at one end of a dialog that sends the focus to the other. So only the browser decides which stop
 * is the last: it alone knows about the parts of a date field, radio groups and scrollers.
 */
function addGuard(dialog: Element, backwards: boolean): HTMLElement {
  const guard = document.createElement("span");
  // Only a positive `tabindex` comes before another.
  guard.tabIndex =
    backwards && dialog.querySelector("[tabindex]:not([tabindex='0'],[tabindex^='-'])") ? 1 : 0;
  guard.style.position = "fixed";
  guard.onfocus = () => {
    guard.remove();
    wrap(dialog, backwards);
  };
  dialog[backwards ? "prepend" : "append"](guard);
  return guard;
}

/**
 * Makes Tab wrap around in a dialog while it is modal, where the browser would go on to its own toolbar. The function
 * returned ends that.
 */
export function wrapTab(dialog: HTMLDialogElement): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  let guards: HTMLElement[] = [];

  function guard(...ends: boolean[]) {
    for (const old of guards) old.remove();
    guards = dialog.matches(":modal") ? ends.map((backwards) => addGuard(dialog, backwards)) : [];
  }

  /** The keys pressed in a frame are not heard here, so both guards stay for as long as it has the focus. */
  function settle() {
    if (!signal.aborted && focusedElement()?.matches("iframe")) guard(true, false);
    else guard();
  }

  function onKey(event: KeyboardEvent) {
    if (!isTab(event) || isForeignKey(event) || !dialog.matches(":modal")) return;
    // No guard inside the dialog can come before the dialog itself.
    if (event.shiftKey && event.target === dialog) {
      event.preventDefault();
      wrap(dialog, true);
    } else guard(event.shiftKey);
  }

  dialog.addEventListener("keydown", onKey, { signal });
  // Not at the next frame: Firefox moves the focus in a task of its own, which may come after that.
  for (const type of ["focusin", "keyup"]) dialog.addEventListener(type, settle, { signal });
  for (const type of ["blur", "focus"])
    addEventListener(type, () => requestAnimationFrame(settle), { signal });
  settle();
  return () => {
    listening.abort();
    guard();
  };
}
