import { atom, type WritableAtom } from "nanostores";
import { click, isDisabled, neverSubmit, onActivate } from "../dom/activation.ts";
import { setDefault, writeAttribute, writeHidden } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { keepFromDefault } from "../dom/default-button.ts";
import { requirePart } from "../dom/errors.ts";
import { holdsFocus } from "../dom/focus.ts";
import { ensureId, labelledBy } from "../dom/ids.ts";
import { onSettled } from "../dom/moments.ts";
import { throughSettling } from "../dom/settling.ts";
import { moveByArrows } from "../lists/arrows.ts";
import { keepTabStop } from "../lists/tab-stop.ts";
import { isClosedLate } from "../reveal/panel.ts";
import { missingPanel } from "../reveal/panel-lookup.ts";
import { openOnRequest } from "../reveal/requests.ts";
import { fetches, loadsFrame, orderRequests, sharesPanel } from "./fetching.ts";
import { keepInSight, leaveSight } from "./in-sight.ts";
import { findPairs, type Pair, startingIndex, tabSelector } from "./pairs.ts";

/** Options of {@link attachTabs}, as in `{ activation: "manual" }`. */
export interface TabsOptions {
  /** The index of the selected tab. By default a new atom, which starts from the markup. */
  $selected?: WritableAtom<number>;
  /** Whether a tab is selected on focus (`"automatic"`, the default) or only by Enter, Space or a click. */
  activation?: "automatic" | "manual";
  /** Called when the person has selected another tab. */
  onChange?: (index: number) => void;
}

function renderPair({ tab, panel }: Pair, selected: Pair, closed: "" | "until-found"): void {
  setDefault(tab, "role", "tab");
  neverSubmit(tab);
  if (tab.parentElement!.matches("li")) setDefault(tab.parentElement!, "role", "presentation");
  writeAttribute(tab, "aria-selected", `${tab === selected.tab}`);
  if (!panel) return;
  writeAttribute(tab, "aria-controls", ensureId(panel));
  setDefault(panel, "role", "tabpanel");
  const open = panel === selected.panel;
  // A panel that is hidden until found can still take the focus.
  if (open || !closed) setDefault(panel, "tabindex", "0");
  else if (!panel.tabIndex) panel.removeAttribute("tabindex");
  writeHidden(panel, open ? null : isDisabled(tab) ? "" : closed);
  // Tabs that share one panel take turns to name it, and a tab that was replaced names nothing any more.
  const label = labelledBy(panel);
  const takesTurn = label && tab === selected.tab && label.getAttribute("aria-controls") === panel.id;
  if (takesTurn || !(label || panel.ariaLabel)) writeAttribute(panel, "aria-labelledby", ensureId(tab));
}

/**
 * Makes the buttons or links in `tablist` show one panel at a time.
 *
 * @example
 * const { $selected } = attachTabs(ctx, ctx.refs.tablist, { activation: "manual" });
 */
export function attachTabs(
  ctx: AttachmentContext,
  tablist: HTMLElement,
  options: TabsOptions = {},
): { $selected: WritableAtom<number> } {
  requirePart("attachTabs", "tab list", tablist);
  let pairs = findPairs(tablist);
  const lone = pairs.find(({ panel }) => !panel);
  if (lone) throw missingPanel("attachTabs", lone.tab);
  const { $selected = atom(startingIndex(pairs)) } = options;
  const startsEmpty = !pairs.length;
  /** Plain `hidden` is the default, as a panel that is hidden until found still shows its padding and border. */
  const closed = pairs.some(({ panel }) => panel!.hidden === "until-found") ? "until-found" : "";
  const tabs = () => pairs.map(({ tab }) => tab);
  const followsFocus = (tab: Element) => options.activation !== "manual" && !isDisabled(tab);
  const observer = new MutationObserver(render);
  let visited: EventTarget | null;
  let shown: (Pair & { index: number }) | undefined;

  /** The index to show. The selection stays with its tab when others come and go. */
  function settle(wanted: number): number {
    if (startsEmpty && !shown && !wanted && !options.$selected) return startingIndex(pairs);
    const moved = wanted === shown?.index ? tabs().indexOf(shown.tab) : -1;
    if (moved >= 0) return moved;
    return pairs[wanted] ? wanted : wanted >= pairs.length ? pairs.length - 1 : 0;
  }

  function render() {
    setDefault(tablist, "role", "tablist");
    pairs = findPairs(tablist);
    const index = settle($selected.get());
    const selected = pairs[index];
    const left = shown?.panel === selected?.panel ? undefined : shown?.panel;
    const focusIsLeft = left && holdsFocus(left);
    // Its tab may be gone, and then the loop below does not reach it.
    if (left) writeHidden(left, closed);
    if (shown?.tab !== selected?.tab) {
      if (shown) leaveSight(shown.tab);
      // A row starts out scrolled to its first tab.
      if (selected && (shown || index)) keepInSight(selected.tab);
    }
    shown = selected && { ...selected, index };
    observer.observe(tablist, { childList: true, subtree: true });
    if (!selected) return;

    for (const pair of pairs) renderPair(pair, selected, closed);
    orderRequests(pairs);
    // A panel can be swapped while the tabs stay as they are.
    for (const parent of new Set(pairs.map(({ panel }) => (panel ?? tablist).parentNode))) {
      if (parent) observer.observe(parent, { childList: true });
    }
    if (focusIsLeft) selected.panel?.focus();
    $selected.set(index);
  }

  function select(index: number) {
    if (index === $selected.get()) return;
    $selected.set(index);
    options.onChange?.(index);
  }

  const wanted = openOnRequest(ctx, tablist.getRootNode(), {
    list: () => pairs.map(({ tab, panel }) => !isDisabled(tab) && panel),
    // Of the tabs that share a panel, the selected one stays so.
    open: (index) => pairs[index]!.panel !== shown?.panel && select(index),
    render,
  });
  if (wanted >= 0 && pairs[wanted]!.panel !== pairs[$selected.get()]?.panel) $selected.set(wanted);

  const parts = [tablist.parentNode ?? tablist, ...pairs.map(({ panel }) => panel!)];
  onSettled(ctx, parts, () => {
    if (options.$selected || !isClosedLate(shown?.panel)) return;
    $selected.set(pairs.findIndex(({ panel }) => !isClosedLate(panel)));
  });
  const settling = throughSettling(ctx, ...parts);
  settling.effect($selected, render);
  ctx.onCleanup(() => {
    observer.disconnect();
    if (shown) leaveSight(shown.tab);
  });
  // A button in a tab, such as one to close it.
  keepFromDefault(tablist);

  const stop = keepTabStop(settling, tablist, tabSelector);
  let beforeKey: Element | undefined;
  ctx.on(tablist, "keydown", () => {
    beforeKey = shown?.tab;
  });
  moveByArrows(ctx, tablist, tabs, () => tablist.ariaOrientation ?? "horizontal");
  // What loads a tab's content listens for its click, so a key that selects it clicks it.
  ctx.on(tablist, "keydown", ({ target }) => {
    const pair = pairs.find(({ tab }) => holdsFocus(tab));
    if (!pair || pair.tab.contains(target as Node) || pair.tab === beforeKey) return;
    if (followsFocus(pair.tab) && (fetches(pair.tab) || sharesPanel(pair, pairs))) click(pair.tab);
  });
  onActivate(ctx, tablist, tabs, select, loadsFrame);
  ctx.on(tablist, "focusin", ({ target, relatedTarget }) => {
    // The focus that comes back with the window, or after a morph, is no choice of the person's.
    const returns = stop.handingOver || (target === visited && !relatedTarget);
    visited = target;
    if (returns) return;
    // The page may focus a tab that it has only just added.
    if (observer.takeRecords().length) render();
    const index = tabs().indexOf(target as HTMLElement);
    // The focus alone would select a tab that fetches, and leave another's content under it.
    if (index >= 0 && followsFocus(target as Element) && !fetches(target as Element)) select(index);
  });

  return { $selected };
}
