import type { WritableAtom } from "nanostores";
import type { AttachmentContext } from "../dom/context.ts";
import { readMemo, writeMemo } from "../fields/memo.ts";
import { servedValues } from "../fields/namesakes.ts";
import { textWidgets } from "../fields/text-widget.ts";
import type { FormLink } from "./link.ts";
import { type FormValue, isEmpty, isPlain, isSame, typedLike } from "./value.ts";

/** A form control's default value. */
export interface Default {
  get(): FormValue;
  /** Takes a new default from hidden fields that a morph has changed. A value that was not changed follows it. */
  followServer(set: (value: FormValue) => void): void;
  /** Leaves the default and the value where a cached copy of the element finds them. */
  remember(): void;
}

type Memo = [initial: FormValue, value: FormValue];

/** The hidden fields' value, in the type of `sample`. Beside a checkbox they stand for "off", and not for its state. */
function servedValue(host: Element, sample: FormValue): FormValue {
  const values = servedValues(host);
  if (!values.length || typeof sample === "boolean") return sample;
  if (!Array.isArray(sample)) return typedLike(sample, values.at(-1) || (sample == null ? sample : ""));
  // A list that shows its options says for itself which of them are selected.
  return host.querySelector("[role=option]") ? sample : typedLike(sample, values.filter(Boolean));
}

/**
 * Starts an atom with the value that a native control would hold: the server's, or what the person had entered
 * before the element was moved or copied by a page cache.
 */
export function trackDefault(
  ctx: AttachmentContext,
  host: HTMLElement,
  link: FormLink,
  $value: WritableAtom<FormValue>,
): Default {
  const widget = textWidgets.get($value);
  const served = () => JSON.stringify(servedValues(host));
  const { last } = link;
  let start = $value.get();

  if (!link.initial) {
    const memo = readMemo<Memo>(host);
    const own = widget ? widget.initial : start;
    const value = memo ? memo[0] : isEmpty(own) ? servedValue(host, own) : own;
    link.initial = { value, served: served() };
    // A text widget keeps its own state.
    if (memo) start = widget ? start : memo[1];
    else if (isEmpty(own) && isEmpty(start)) start = value;
  } else if (!widget && last && last.$value !== $value && last.parts.every((part) => host.contains(part))) {
    // Setup has made a new atom, and no swap has brought anything newer than the old one.
    start = last.value;
  }
  if (!widget?.query && !isSame(start, $value.get())) $value.set(start);

  const { initial } = link;
  const parts = [...host.querySelectorAll("*")];
  ctx.onCleanup(() => {
    link.last = { $value, value: $value.get(), parts };
  });

  return {
    get: () => initial.value,

    followServer(set) {
      if (initial.served === served()) return;
      const untouched = isSame($value.get(), initial.value) && !widget?.query;
      initial.served = served();
      initial.value = servedValue(host, $value.get());
      if (untouched) set(initial.value);
    },

    remember() {
      const memo: Memo = [initial.value, $value.get()];
      // Page caches drop passwords too.
      const kept = !isSame(...memo) && memo.every(isPlain) && !host.querySelector("[type=password]");
      writeMemo(host, kept ? memo : undefined);
    },
  };
}
