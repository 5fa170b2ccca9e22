import { isHidden } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { ensureId } from "../dom/ids.ts";
import { adoptBaseStyle } from "./base-style.ts";
import { labelsFor } from "./labels.ts";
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
  /** The select's own `tabindex`, which it keeps here while it is hidden. */
  const tabindex = () => (select.getAttribute("data-searchable") ?? select.getAttribute("tabindex")) || null;

  const root = select.getRootNode() as Document;
  ctx.onCleanup(() => {
    box.remove();
    writeAttributes(select, { tabindex: tabindex(), "aria-hidden": null, "data-searchable": null });
  });

  return () => {
    adoptBaseStyle(root);
    const around = select.closest("label");
    const label = select.getAttribute("aria-label") ?? (around && wordsAround(around, select, box).trim());
    const name = {
      "aria-label": label,
      "aria-labelledby":
        select.getAttribute("aria-labelledby") ??
        ((!label && labelsFor(select, root).map(ensureId).join(" ")) || null),
      title: select.getAttribute("title"),
    };
    writeAttributes(select, { "data-searchable": tabindex() ?? "", tabindex: -1, "aria-hidden": true });
    writeAttributes(box, { hidden: isHidden(select) && "" });
    writeAttributes(listbox, { ...name, "aria-multiselectable": select.multiple });
    writeAttributes(input, {
      ...name,
      // After a swap, htmx and Turbo give the focus back to the element with the same id.
      id: `${select.id || box.id}-search`,
      tabindex: tabindex(),
      form: select.getAttribute("form"),
      disabled: select.disabled && "",
      "aria-required": select.required || select.getAttribute("aria-required"),
      "aria-invalid": select.getAttribute("aria-invalid"),
      "aria-errormessage": select.getAttribute("aria-errormessage"),
      "aria-describedby":
        `${select.multiple ? summary.id : ""} ${select.getAttribute("aria-describedby") ?? ""}`.trim() ||
        null,
    });
  };
}
