import { isForeignKey, isTab } from "../dom/keys.ts";

const steps: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

/** A list that is worked from a text field, which keeps the focus. */
export interface FieldList {
  /** Opens the list if need be, and moves the keys through it by `step` options. */
  move(step: number): void;
  /** Opens or closes the list, and leaves the keys where they are. */
  show(open: boolean): void;
  /** Acts on Enter, and says whether that has spent it. If not, it goes on to submit the form. */
  enter(): boolean;
  /** Acts on Tab, which then moves on. */
  tab(): void;
}

/**
 * Passes a key from the field to its list. `reach` is the longest step that a key may take now; the arrows always
 * take one. It says whether the key is left for the caller.
 */
export function steerList(event: KeyboardEvent, list: FieldList, reach: number): boolean {
  const { key, altKey } = event;
  const step = steps[key]!;
  const distance = Math.abs(step);
  if (isForeignKey(event, distance === 1 && !event.ctrlKey && !event.metaKey)) return false;
  if (distance <= reach) {
    event.preventDefault();
    if (altKey) list.show(step > 0);
    else list.move(step);
  } else if (key === "Enter") {
    if (list.enter()) event.preventDefault();
  } else if (isTab(event)) list.tab();
  else return true;
  return false;
}
