import { prepareButton } from "../dom/activation.ts";
import { writeAttribute, writeHidden } from "../dom/attributes.ts";
import { holdsFocus } from "../dom/focus.ts";
import { ensureId, idsIn } from "../dom/ids.ts";
import { isClosed } from "./panel.ts";

/** A button and the panel it shows and hides: a disclosure, or one part of an accordion. */
export interface Section {
  button: HTMLElement;
  panel: HTMLElement;
}

/** Whether the markup shows a section as open. One that the person is already typing in stays open. */
export function startsOpen({ button, panel }: Section): boolean {
  return !isClosed(panel) && (button.ariaExpanded !== "false" || holdsFocus(panel));
}

/** The closed panels whose `display` is yet to be looked at. */
const unchecked = /* @__PURE__ */ new Set<HTMLElement>();

/** `until-found` works through `content-visibility`, which does not hide inline boxes and table parts. */
const staysInSight = /^(inline$|contents|table)/;

/** Looks at all such panels together: asking as each one starts would have the page restyled for each. */
function checkDisplay(): void {
  const panels = [...unchecked].filter((panel) => panel.hidden);
  unchecked.clear();
  for (const panel of panels) writeHidden(panel, "until-found");
  const shown = panels.filter((panel) => staysInSight.test(getComputedStyle(panel).display));
  for (const panel of shown) writeHidden(panel, "");
}

/** Hides a panel so that find-in-page can open it, if that way of hiding works on it. */
function hideUntilFound(panel: HTMLElement): void {
  const isLikelyInSight = panel.matches("span,table,tbody,tr,td") || staysInSight.test(panel.style.display);
  writeHidden(panel, isLikelyInSight ? "" : "until-found");
  if (!unchecked.size) requestAnimationFrame(checkDisplay);
  unchecked.add(panel);
}

/** Writes a section's roles and state. */
export function renderSection({ button, panel }: Section, open: boolean): void {
  prepareButton(button);
  if (!idsIn(button, "aria-controls").includes(ensureId(panel))) {
    button.setAttribute("aria-controls", ensureId(panel));
  }
  writeAttribute(button, "aria-expanded", `${open}`);
  if (!open && holdsFocus(panel)) button.focus();
  if (open) {
    unchecked.delete(panel);
    writeHidden(panel, null);
  } else hideUntilFound(panel);
}
