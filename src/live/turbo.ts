import { markMorphed } from "./changes.ts";
import { hideIds } from "./ids.ts";
import { noteRequest, trustChanges } from "./loops.ts";

/** Not every kind of morph has an event for its end, but none outlasts a microtask. */
function duringMorph(element: Element): void {
  hideIds(element);
  markMorphed(element);
}

/** What each event of Turbo means. */
export const turboEvents: Record<string, (target: Element) => void> = {
  "turbo:before-morph-element": duringMorph,
  "turbo:before-frame-morph": duringMorph,
  "turbo:before-fetch-request": noteRequest,
  "turbo:before-frame-render": trustChanges,
  "turbo:before-stream-render": trustChanges,
};
