import { atom, type WritableAtom } from "nanostores";
import type { Context } from "skerry/core";
import { naming } from "./parts.ts";

type Owner = Pick<Context, "onCleanup"> & { host: Element };

/**
 * Ties a reflected prop to the atom of an attachment. `attach` is given an atom when the tag states a value.
 * Otherwise it makes its own, from the markup. `onChange` hears of the changes that come from the attachment.
 */
export function reflect<Value>(
  { host, onCleanup }: Owner,
  attribute: string,
  $prop: WritableAtom<Value>,
  attach: ($stated?: WritableAtom<Value>) => WritableAtom<Value>,
  onChange?: (value: Value) => void,
): void {
  // During a morph the attribute can be absent while the prop still holds.
  const stated = $prop.get() || host.hasAttribute(attribute);
  const $state = naming(host, () => attach(stated ? atom($prop.get()) : undefined));
  $prop.set($state.get());
  onCleanup($prop.listen(() => $state.set($prop.get())));
  onCleanup(
    $state.listen(() => {
      const value = $state.get();
      if (value === $prop.get()) return;
      $prop.set(value);
      onChange?.(value);
    }),
  );
}
