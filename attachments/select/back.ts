// After Back, the browser selects again only among the options that the server sends. The others are kept here.
import type { AttachmentContext } from "../dom/context.ts";
import { onShared } from "../dom/shared-listener.ts";
import { returnVisit } from "../fields/return-visit.ts";
import { selectItem } from "./choice.ts";
import { added, type ItemData, makeItem } from "./items.ts";

/** By select, what was noted as this page was last left. */
type Notes = Record<string, [value: string, label: string, data: ItemData][]>;

/** The running selects, and the notes that have not been put back yet. */
type Memory = [selects: Set<HTMLSelectElement>, notes: Notes];

/** One address can be in the history twice, as when a form comes back with errors. */
const pageKey = () => `skerry-select ${window.navigation?.currentEntry?.key ?? location}`;

const keyOf = (select: HTMLSelectElement) =>
  `${select.name} ${[...document.getElementsByName(select.name)].indexOf(select)}`;

function load(): Notes {
  try {
    return returnVisit() ? JSON.parse(sessionStorage[pageKey()]) : {};
  } catch {
    // Nothing was noted, or the person has forbidden storage.
    return {};
  }
}

/** The page's one memory, which separately bundled copies of Skerry share. */
const memory = (): Memory =>
  ((window as unknown as Record<symbol, Memory>)[Symbol.for("skerry.choices")] ??= [new Set(), load()]);

function save() {
  const [selects, notes] = memory();
  // The notes of a select that has not started yet still hold.
  const left = { ...notes };
  for (const select of selects) {
    const chosen = [...select.selectedOptions].filter((option) => option.matches(added));
    if (chosen[0] && !select.closest("[autocomplete=off]"))
      left[keyOf(select)] = chosen.map(({ value, text, dataset }) => [value, text, dataset]);
  }
  try {
    if (Object.keys(left)[0]) sessionStorage[pageKey()] = JSON.stringify(left);
    else delete sessionStorage[pageKey()];
  } catch {
    // The person has forbidden storage, or it is full.
  }
}

/** Notes the fetched and created choices as the page is left, and puts them back when Back loads it anew. */
export function keepThroughBack(ctx: AttachmentContext, select: HTMLSelectElement): void {
  const [selects, notes] = memory();
  if (Object.keys(notes)[0]) {
    for (const note of notes[keyOf(select)] ?? []) selectItem(select, makeItem(...note));
    // A form that is swapped in later is not the one that was left.
    delete notes[keyOf(select)];
  }
  selects.add(select);
  ctx.onCleanup(() => selects.delete(select));
  onShared(ctx, window, "pagehide", save);
}
