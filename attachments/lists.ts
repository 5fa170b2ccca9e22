export { attachRovingFocus, type RovingFocusOptions } from "./roving-focus.ts";
export type { Items } from "./shared/items.ts";
export type { Orientation } from "./shared/navigation.ts";
