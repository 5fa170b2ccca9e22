import type { AttachmentContext } from "../dom/context.ts";
import { ancestry } from "../dom/focus.ts";
import { onShared } from "../dom/shared-listener.ts";

/** Setting a select's choice fires no event and changes no attribute, so the setters themselves must tell. */
function watchSetter(targets: Iterable<object>, name: string, tell: () => void): void {
  const descriptor = {
    configurable: true,
    get(): unknown {
      return Reflect.get(Object.getPrototypeOf(this), name, this);
    },
    set(value: unknown) {
      Reflect.set(Object.getPrototypeOf(this), name, value, this);
      tell();
    },
  };
  for (const target of targets) Object.defineProperty(target, name, descriptor);
}

/** What to do when the select has changed. */
interface Follower {
  /** Its choice, its attributes or its surroundings. */
  refresh(): void;
  /** Its options. */
  reread(): void;
  /** Its form was reset. */
  reset(): void;
}

/** Tells of every change to a select, whoever makes it. */
export function followSelect(ctx: AttachmentContext, select: HTMLSelectElement, follower: Follower): void {
  let due = false;
  // jQuery's `val()` sets every option in turn.
  function soon() {
    if (due) return;
    due = true;
    queueMicrotask(() => {
      due = false;
      follower.refresh();
    });
  }

  const watchOptions = () => watchSetter(select.querySelectorAll("option"), "selected", soon);
  watchOptions();
  watchSetter([select], "value", soon);
  watchSetter([select, select.options], "selectedIndex", soon);

  const observer = new MutationObserver((changes) => {
    const isOfOptions = ({ target, attributeName }: MutationRecord) =>
      target === select ? !attributeName || attributeName === "multiple" : select.contains(target);
    if (changes.some(isOfOptions)) {
      watchOptions();
      follower.reread();
    }
    follower.refresh();
  });
  observer.observe(select, { subtree: true, childList: true, attributes: true, characterData: true });
  // A morph takes the field away, as the server's markup lacks it.
  observer.observe(select.parentNode!, { childList: true });
  for (const around of ancestry(select)) {
    if (around.localName === "fieldset") observer.observe(around, { attributes: true });
  }
  ctx.onCleanup(() => observer.disconnect());

  // Autofill fires `change`. Back fills the form in before `pageshow`, in some browsers with no other event.
  ctx.on(select, "change", soon);
  onShared(ctx, window, "pageshow", soon);
  const root = select.getRootNode();
  onShared(ctx, root, "reset", (event) => {
    if (event.target === select.form && !event.defaultPrevented) follower.reset();
  });
  // The form resets its controls after the event: before the next microtask only if a script asked.
  const afterReset = ({ target }: Event) => {
    if (target !== select.form) return;
    soon();
    setTimeout(soon);
  };
  onShared(ctx, root, "reset", afterReset, true);
}
