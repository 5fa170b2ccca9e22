import { isHidden } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { labelsFor } from "../lists/label-index.ts";
import { adoptBaseStyle } from "./base-style.ts";
import { isSame, tidy } from "./items.ts";
import { hasField, type Parts, writeAttributes } from "./parts.ts";

/** The text of a label, less the select and its field if it is around them. */
const wordsAround = (node: Node, select: Element, box: Element): string =>
  node === select || node === box
    ? ""
    : (node.nodeValue ?? [...node.childNodes].map((child) => wordsAround(child, select, box)).join(""));

/**
 * Hides the select from the person until cleanup. The function returned does so again after a morph, and gives
 * the field the select's name and state.
 */
export function createMirror(ctx: AttachmentContext, select: HTMLSelectElement, parts: Parts): () => void {
  const { box, summary, input, listbox } = parts;
  // A copy of the page, or of a row of the form, brings a dead field with it.
  if (hasField(select)) select.nextElementSibling!.remove();
  const own = (name: string) => select.getAttribute(name);
  const wordsOf = (label: Element) => tidy(wordsAround(label, select, box));
  /** The select's own `tabindex`, which it keeps here while it is hidden. */
  const tabindex = () => (own("data-searchable") ?? own("tabindex")) || null;

  ctx.onCleanup(() => {
    box.remove();
    writeAttributes(select, { tabindex: tabindex(), "aria-hidden": null, "data-searchable": null });
  });

  return () => {
    adoptBaseStyle(select);
    const around = select.closest("label");
    const label = own("aria-label") ?? (around && wordsOf(around));
    const labels = label || own("aria-labelledby") ? [] : labelsFor(select);
    // A made-up id on a label would be copied with it, and a morph would take it for a key and rebuild the select.
    const lacksId = labels.some(({ id }) => !id);
    const byReference = lacksId && "ariaLabelledByElements" in Element.prototype;
    for (const part of [input, listbox]) {
      writeAttributes(part, {
        "aria-label": label || (lacksId && !byReference && labels.map(wordsOf).join(" ")),
        "aria-labelledby": byReference
          ? ""
          : own("aria-labelledby") || labels.map(({ id }) => id).join(" ") || null,
        title: own("title"),
      });
      if (byReference && !isSame(labels, part.ariaLabelledByElements ?? []))
        part.ariaLabelledByElements = labels;
    }
    writeAttributes(select, { "data-searchable": tabindex() ?? "", tabindex: -1, "aria-hidden": true });
    writeAttributes(box, { hidden: isHidden(select) && "" });
    writeAttributes(listbox, { "aria-multiselectable": select.multiple });
    writeAttributes(input, {
      // After a swap, htmx and Turbo give the focus back to the element with the same id.
      id: `${select.id || box.id}-search`,
      tabindex: tabindex(),
      form: own("form"),
      disabled: select.disabled && "",
      "aria-required": select.required || own("aria-required"),
      "aria-invalid": own("aria-invalid"),
      "aria-errormessage": own("aria-errormessage"),
      "aria-describedby":
        `${select.multiple ? summary.id : ""} ${own("aria-describedby") ?? ""}`.trim() || null,
    });
  };
}
