// After Back, the browser selects again only among the options that the server sends. The others are kept here.
import type { AttachmentContext } from "../dom/context.ts";
import { onShared } from "../dom/shared-listener.ts";
import { returnVisit } from "../fields/return-visit.ts";
import { selectItem } from "./choice.ts";
import { added, type ItemData, makeItem } from "./items.ts";

type Notes = Record<string, [value: string, label: string, data: ItemData][]>;

/** What was noted as this page was last left, less what has been put back. */
let notes: Notes | undefined;

/** One address can be in the history twice, as when a form comes back with errors. */
const pageKey = () => `skerry-select ${globalThis.navigation?.currentEntry?.key ?? location}`;

const keyOf = (select: HTMLSelectElement) =>
  `${select.name} ${[...document.getElementsByName(select.name)].indexOf(select)}`;

/** Runs `action` on the tab's storage, which the person may have forbidden or filled. */
function withStorage<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return action(sessionStorage);
  } catch {
    // The choice is then lost, as it is with no script.
  }
}

const selects = /* @__PURE__ */ new Set<HTMLSelectElement>();

function save() {
  // Those of a select that has not started yet still hold.
  const left = { ...notes };
  for (const select of selects) {
    const chosen = [...select.selectedOptions].filter((option) => option.matches(added));
    if (chosen[0] && !select.closest("[autocomplete=off]"))
      left[keyOf(select)] = chosen.map(({ value, text, dataset }) => [value, text, dataset]);
  }
  withStorage((storage) =>
    Object.keys(left)[0] ? storage.setItem(pageKey(), JSON.stringify(left)) : storage.removeItem(pageKey()),
  );
}

/** Notes the fetched and created choices as the page is left, and puts them back when Back loads it anew. */
export function keepThroughBack(ctx: AttachmentContext, select: HTMLSelectElement): void {
  notes ??= (returnVisit() && withStorage((storage) => JSON.parse(storage[pageKey()]))) ?? {};
  if (Object.keys(notes!)[0]) {
    const key = keyOf(select);
    for (const note of notes![key] ?? []) selectItem(select, makeItem(...note));
    // A form that is swapped in later is not the one that was left.
    delete notes![key];
  }
  selects.add(select);
  ctx.onCleanup(() => selects.delete(select));
  onShared(ctx, window, "pagehide", save);
}
