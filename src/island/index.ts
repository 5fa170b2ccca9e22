import { defineIsland } from "./element.ts";

export { configure, defineCondition } from "../loader/configure.ts";
export type { Condition, Initializer, IslandErrorDetail, IslandOptions } from "../loader/types.ts";

// A second copy of Skerry leaves the element to the first, and shares its configuration.
if (globalThis.customElements && !customElements.get("is-land")) defineIsland();
