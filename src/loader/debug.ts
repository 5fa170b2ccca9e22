import type { Wait } from "./launch.ts";
import { describe, quote } from "./messages.ts";
import { state } from "./state.ts";
import { waitingIsland } from "./tree.ts";

/** With `configure({ debug: true })`, logs what an element waits for now. */
export function log({ element, unmet, outcome }: Wait): void {
  if (!state.debug) return;
  const reasons = unmet.map((attribute) => quote(element, attribute));
  if (waitingIsland(element)) reasons.push("the island around it");
  const news = outcome ? `has ${outcome}` : `waits for ${reasons.join(", ") || "its code"}`;
  console.info(`${describe(element)} ${news}`, element);
}
