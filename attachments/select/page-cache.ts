import { writeAttribute } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { idsIn } from "../dom/ids.ts";
import { onCaching } from "../dom/moments.ts";

const note = "data-chosen";

/**
 * Carries the choice through a page cache: Turbo's copy of a multiple select brings back choices that were
 * removed, and htmx 2 saves only markup. The function returned keeps the note true on a page that lives on.
 */
export function keepThroughCache(ctx: AttachmentContext, select: HTMLSelectElement): () => void {
  const noted = idsIn(select, note).map((index) => select.options[+index]);
  if (select.hasAttribute(note)) select.selectedIndex = -1;
  for (const option of noted) if (option) option.selected = true;
  select.removeAttribute(note);

  const write = () =>
    writeAttribute(select, note, [...select.selectedOptions].map(({ index }) => index).join(" "));
  onCaching(ctx, [select], write);
  return () => select.hasAttribute(note) && write();
}
