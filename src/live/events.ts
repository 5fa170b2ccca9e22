import { hear, morphing, rendering, respell, sending, settled, swapped, swapping } from "../base/hosts.ts";
import { noteRequest, trustChanges } from "./loops.ts";
import { duringMorph } from "./morphs.ts";
import { afterSettle, beforeSettle, type Settling } from "./settling.ts";
import { afterSwap, beforeSwap, type Swap } from "./swaps.ts";

type Handler = (target: Element, detail: Swap & Settling, event: Event) => void;

/** What each moment means to the components. */
const meanings: [moment: string[], handler: Handler][] = [
  [["click", "input", ...rendering], trustChanges],
  [["click"], respell],
  [sending, noteRequest],
  [morphing, duringMorph],
  [swapping, beforeSwap],
  [swapped, afterSwap],
  [swapped, beforeSettle],
  [settled, afterSettle],
];

/** Listens to the person, to htmx and to Turbo. */
export function listen(): void {
  for (const [moment, handle] of meanings) {
    hear(moment, (event) =>
      handle(event.composedPath()[0] as Element, (event as CustomEvent).detail ?? {}, event),
    );
  }
}
