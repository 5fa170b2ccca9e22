export { attachCombobox, type ComboboxOptions } from "./combobox.ts";
export { attachListbox, type ListboxOptions } from "./listbox.ts";
export { attachMenu, type MenuOptions } from "./menu.ts";
export { attachRovingFocus, type RovingFocusOptions } from "./roving-focus.ts";
export type { OptionFilter } from "./shared/filter.ts";
export type { Items } from "./shared/items.ts";
export type { Orientation } from "./shared/navigation.ts";
export { attachTooltip, type TooltipOptions } from "./tooltip.ts";
export { attachTypeahead } from "./typeahead.ts";
