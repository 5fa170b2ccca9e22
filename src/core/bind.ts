import type { WritableAtom } from "nanostores";
import { type Control, type Controls, groupOf, kindOf, pristine, property } from "./controls.ts";
import { effect } from "./effect.ts";
import { on } from "./events.ts";
import { onCleanup, type Scope } from "./scope.ts";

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
const leftWith = new WeakMap<Control, unknown>();

/** `ctx.bind`. */
export function bind(
  scope: Scope,
  store: WritableAtom<unknown>,
  target: Control | Iterable<Control>,
  { prop, event, parse, format }: BindOptions = {},
): void {
  const controls = ("addEventListener" in target ? groupOf(target) : [...target]) as Controls;
  const [first] = controls;
  if (!first) return;
  const native = first.matches?.("input,select,textarea");
  const list =
    first.type === "select-multiple" ||
    Array.isArray(store.get() ?? (first.type === "checkbox" && target !== first && []));
  const kind = native && !prop ? kindOf(first, list) : property(prop ?? "value");
  const snapshot = (of = controls): string => (native ? JSON.stringify(kind.read(of, true)) : "");
  let composing = false;
  // The store's last value that was not null says whether it takes numbers. Until then, the control does.
  let sample: unknown = /number|range/.test(first.type) && 0;
  let agreed = native && (leftWith.get(first) ?? snapshot(pristine(controls)));

  const read = (): unknown => {
    const shown = kind.read(controls, list);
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
      kind.write(controls, format ? format(value) : value, !!format);
    agreed = snapshot();
  };

  const take = (unreadable?: unknown): void => {
    if (native && snapshot() === agreed) return;
    agreed = snapshot();
    let value = read();
    if (value === undefined) value = unreadable;
    if (value === undefined) return;
    store.set(value);
    // A mask that refuses a character leaves the store as it was, so no effect would take it out.
    show();
  };

  if (native) take();
  onCleanup(scope, () => leftWith.set(first, agreed));
  effect(scope, store, show);

  if (first.options) {
    // A select picks for itself when its options change. A <selectedcontent> changes with the person's pick.
    const observer = new MutationObserver((records) => {
      if (records.some(({ target }) => (target as Element).matches("select,optgroup"))) show();
    });
    observer.observe(first, { childList: true, subtree: true });
    onCleanup(scope, () => observer.disconnect());
  }

  for (const type of event ? [event] : ["input", "change"]) on(scope, controls, type, () => take());
  on(scope, first, "compositionstart", () => {
    composing = true;
  });
  on(scope, first, "compositionend", () => {
    composing = false;
    // Nothing was written meanwhile, so the store may have parted from the text.
    agreed = false;
    take();
  });
  // The form resets its controls only after the event.
  on(scope, first.form, "reset", () => setTimeout(() => scope.cleanups && take(store.init)));
}
