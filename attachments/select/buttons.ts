import { holdsFocus } from "../dom/focus.ts";
import type { Choice } from "./choice.ts";
import { type Item, isOff, isSame, textOf } from "./items.ts";
import { type SelectOptions, wording } from "./options.ts";
import { create, type Parts } from "./parts.ts";

/**
 * Makes a function that shows the buttons in the field: one that removes each of a multiple select's choices, and
 * one that clears it all. None is a tab stop.
 */
export function createButtons(
  select: HTMLSelectElement,
  options: SelectOptions,
  { field, chips, summary, input }: Parts,
  choice: Choice,
  ended: () => void,
): (chosen: Item[]) => void {
  let shown: unknown[] = [];
  let clear: HTMLElement | undefined;

  function button(name: string, attributes: Record<string, unknown>, act: () => void) {
    const made = create({ type: "button", tabindex: -1, "aria-label": name, ...attributes }, ["×"], "button");
    made.onclick = act;
    return made;
  }

  return (chosen) => {
    const isLocked = (option: Item) => select.disabled || isOff(option);
    const listed = select.multiple ? chosen : [];
    const canClear = options.clearable && !select.matches(":disabled") && !chosen.every(isOff);
    const clearName = canClear && wording(options, "clearText");
    // A button that was replaced between press and release would lose its click.
    const state = [
      clearName,
      options.removeText,
      ...listed.flatMap((option) => [option, textOf(option), isLocked(option)]),
    ];
    if (isSame(state, shown)) return;
    shown = state;
    // In a toolbar, a screen reader leaves Left and Right to the page.
    chips.role = listed[0] ? "toolbar" : null;
    summary.textContent = listed.map(textOf).join(", ");
    // After the summary, which would else be read out twice.
    if (holdsFocus(field)) input.focus();
    chips.replaceChildren(
      ...listed.map((option) => {
        const label = textOf(option);
        const remove = button(wording(options, "removeText", label), { disabled: isLocked(option) }, () =>
          choice.set([option], false),
        );
        return create({ "data-choice": "" }, [create({}, [label]), remove]);
      }),
    );
    clear?.remove();
    if (!clearName) return;
    clear = button(clearName, { "data-clear": "" }, () => {
      input.focus();
      ended();
      choice.clear();
    });
    field.append(clear);
  };
}
