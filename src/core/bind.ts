import type { WritableAtom } from "nanostores";
import { onCleanup } from "../base/scope.ts";
import { before } from "./before.ts";
import { type Control, type Controls, groupOf, kindOf, pristine, property } from "./controls.ts";
import { effect } from "./effect.ts";
import { on } from "./events.ts";
import type { Scope } from "./scope.ts";

/** The options of `ctx.bind`, between a store of `Value` and a control that holds `Shown`. */
export interface BindOptions<Value = unknown, Shown = unknown> {
  /** The element's property to bind. */
  prop?: string;
  /** The event that announces a change, in place of `input` and `change`. */
  event?: string;
  /** From the control to the store. `undefined` leaves the store as it is. */
  parse?: (shown: Shown) => Value | undefined;
  /** From the store to the control. */
  format?: (value: Value) => Shown;
}

/** What each control held when its last binding ended. Any other content came from the person. */
const leftWith = new WeakMap<Control, unknown[]>();

/** `ctx.bind`. */
export function bind(
  scope: Scope,
  store: WritableAtom<unknown>,
  target: Control | Iterable<Control>,
  { prop, event, parse, format }: BindOptions = {},
): void {
  const single = "addEventListener" in target;
  // Rails and ASP.NET put a hidden field among the boxes or buttons of a name, to be sent when none is checked.
  const given = (single ? [target] : [...target].filter(({ type }) => type !== "hidden")) as Controls;
  const [first] = given;
  if (!first) return;
  const native = first.matches?.("input,select,textarea");
  // Buttons may join a radio group at any time, so it is heard at its root.
  const root = single && native && first.type === "radio" && first.name && first.getRootNode();
  const controls = (): Controls => (root && !prop && first.parentNode ? groupOf(first) : given);
  const list =
    first.type === "select-multiple" ||
    Array.isArray(store.get() ?? (first.type === "checkbox" && !single && []));
  const kind = native && !prop ? kindOf(first, list) : property(prop ?? "value");
  // All files look alike in JSON.
  const snapshot = (of = controls()): unknown[] =>
    native ? [JSON.stringify(kind.read(of, true)), ...(of[0].files ?? [])] : [];
  /** What the control held when it last agreed with the store. */
  let agreed = native ? (leftWith.get(first) ?? snapshot(pristine(controls()))) : [];
  let composing = false;
  let edit: InputEvent | undefined;
  // The store's last value that was not null says whether it takes numbers. Until then, the control does.
  let sample: unknown = /number|range/.test(first.type) && 0;

  const read = (): unknown => {
    const shown = kind.read(controls(), list);
    if (parse) return parse(shown);
    sample = store.get() ?? sample;
    if (typeof sample !== "number" || typeof shown !== "string") return shown;
    // Half a number, or none, is `null` for a store that started so. Any other keeps its last number.
    return shown.trim() && Number.isFinite(+shown) ? +shown : store.init === null ? null : undefined;
  };

  const show = (): void => {
    const value = store.get();
    // "1.50" already means 1.5: writing that back would fight the person's typing.
    if (!composing && (format || read() !== value))
      kind.write(controls(), format ? format(value) : value, format, edit);
    agreed = snapshot();
  };

  const take = (cause?: Event, unreadable?: unknown): void => {
    const last = agreed;
    agreed = snapshot();
    if (native && agreed.every((part, index) => part === last[index])) return;
    let value = read();
    if (value === undefined) value = unreadable;
    if (value === undefined) return;
    edit = cause as InputEvent;
    // A browser may empty or refill the very list of files that the store holds.
    if (first.files && value === store.get()) store.notify();
    else store.set(value);
    // A mask that refuses a character leaves the store as it was, so no effect would take it out.
    show();
    edit = undefined;
  };

  if (native) {
    take();
    // After Back, Chromium restores the fields only once the page has loaded, and with no event of theirs.
    on(scope, window, "pageshow", take);
  }
  onCleanup(scope, () => leftWith.set(first, agreed));
  onCleanup(scope, before(store, "notify", show));
  effect(scope, store, show);

  if (first.options) {
    // A select picks for itself when its options change. A <selectedcontent> changes with the person's pick.
    const observer = new MutationObserver((records) => {
      if (records.some(({ target }) => (target as Element).matches("select,optgroup"))) show();
    });
    observer.observe(first, { childList: true, subtree: true });
    onCleanup(scope, () => observer.disconnect());
  }

  for (const type of event ? [event] : ["input", "change"]) {
    const hear = (cause: Event) => (!root || (cause.target as Control).name === first.name) && take(cause);
    on(scope, root || given, type, hear, !!root);
  }
  on(scope, first, "compositionstart", () => {
    composing = true;
  });
  on(scope, first, "compositionend", () => {
    composing = false;
    // Nothing was written meanwhile, so the store may have parted from the text.
    agreed = [];
    take();
  });
  // The form resets its controls only after the event.
  on(scope, first.form, "reset", (reset) => {
    // A value that is set after that is the last word, even if the store had it before.
    const stop = before(store, "set", () => reset.eventPhase || show());
    setTimeout(() => {
      stop();
      if (scope.cleanups) take(reset, store.init);
    });
  });
}
