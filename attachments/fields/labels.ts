import { writeAttribute } from "../dom/attributes.ts";
import { ensureId } from "../dom/ids.ts";

/** The nearest custom element around an element. */
const hostOf = ({ parentElement: parent }: Element): Element | null =>
  parent && (parent.localName.includes("-") ? parent : hostOf(parent));

/**
 * Names a widget after labels. One that lies outside the widget's component gets no made-up id, where the browser
 * can do without: a morph would meet that id before `skerry/live` could hide it, and rebuild the widget too.
 * The widget's `aria-labelledby` is then empty.
 */
export function nameAfter(widget: Element, labels: Element[]): void {
  const host = hostOf(widget);
  if (
    host &&
    "ariaLabelledByElements" in widget &&
    labels.some((label) => !label.id && !host.contains(label))
  )
    widget.ariaLabelledByElements = labels;
  else writeAttribute(widget, "aria-labelledby", labels.map(ensureId).join(" ") || null);
}
