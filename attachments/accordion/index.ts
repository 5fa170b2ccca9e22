import { atom, type WritableAtom } from "nanostores";
import { onActivate } from "../dom/activation.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { requirePart } from "../dom/errors.ts";
import { holdsFocus } from "../dom/focus.ts";
import { onSettled } from "../dom/moments.ts";
import { throughSettling } from "../dom/settling.ts";
import { isClosedLate } from "../reveal/panel.ts";
import { openOnRequest } from "../reveal/requests.ts";
import { renderSection, type Section, startsOpen } from "../reveal/section.ts";
import { manageFocus } from "./focus.ts";
import { findSections, formerIndex, renderRegion } from "./sections.ts";

/** Options of {@link attachAccordion}, as in `{ multiple: true }`. */
export interface AccordionOptions {
  /** Whether several sections may be open at once. Default: `false`. */
  multiple?: boolean;
  /** The indexes of the open sections. By default a new atom, which starts from the markup. */
  $open?: WritableAtom<number[]>;
  /** Called when the person has opened or closed a section, with the indexes of the open ones. */
  onChange?: (indexes: number[]) => void;
}

/** With more open panels than this, landmarks stop helping to find one's way. */
const maxRegions = 6;

/**
 * Makes each heading's button show and hide the panel after it, with arrow keys between the headings.
 * `$open` holds the indexes of the open sections.
 *
 * @example
 * const { $open } = attachAccordion(ctx, ctx.host, { multiple: true });
 */
export function attachAccordion(
  ctx: AttachmentContext,
  container: HTMLElement,
  options: AccordionOptions = {},
): { $open: WritableAtom<number[]> } {
  requirePart("attachAccordion", "container", container);
  let sections = findSections(container, true);
  const buttons = () => sections.map(({ button }) => button);
  const indexesOf = (test: (section: Section) => boolean) =>
    sections.flatMap((section, index) => (test(section) ? [index] : []));
  const { $open = atom(indexesOf(startsOpen)) } = options;
  let drawn: number[] | undefined;
  const passFocus = manageFocus(ctx, container, () => sections);

  /** The indexes to show. A section keeps its state when others come and go. */
  function settle(wanted: number[], before: Section[]): number[] {
    const staysOpen = (section: Section) => {
      const former = formerIndex(section, before);
      return former < 0 ? startsOpen(section) : wanted.includes(former);
    };
    const shifted =
      sections.length !== before.length || sections.some((it, at) => it.button !== before[at]!.button);
    const open = shifted && wanted === drawn ? indexesOf(staysOpen) : wanted;
    if (options.multiple || open.length < 2) return open;
    return [open.find((index) => sections[index] && holdsFocus(sections[index].panel)) ?? open[0]!];
  }

  function render() {
    const before = sections;
    const wanted = $open.get();
    sections = findSections(container);
    const open = settle(wanted, before);
    drawn = `${open}` === `${wanted}` ? wanted : open;
    sections.forEach((section, index) => {
      const isOpen = open.includes(index);
      renderSection(section, isOpen);
      // A panel that is hidden until found keeps its box, and would be listed as an empty landmark.
      renderRegion(section, isOpen && (!options.multiple || sections.length <= maxRegions));
    });
    $open.set(drawn);
    passFocus(before);
  }

  function setOpen(index: number, open: boolean) {
    const others = $open.get().filter((other) => other !== index && (options.multiple || !open));
    $open.set(open ? [...others, index].sort((a, b) => a - b) : others);
  }

  function change(index: number, open: boolean) {
    if ($open.get().includes(index) === open) return;
    setOpen(index, open);
    options.onChange?.($open.get());
  }

  const wanted = openOnRequest(ctx, container.getRootNode(), {
    list: () => sections.map(({ panel }) => panel),
    open: (index) => change(index, true),
    render,
  });
  if (wanted >= 0) setOpen(wanted, true);

  onSettled(ctx, [container], () => {
    const isLate = ({ panel }: Section) => isClosedLate(panel);
    if (!options.$open && $open.get().some((index) => sections[index] && isLate(sections[index]))) {
      $open.set(indexesOf((section) => !isLate(section) && (!options.multiple || startsOpen(section))));
    }
  });

  const observer = new MutationObserver(() => {
    // Most changes are to the content of a panel.
    const partsOf = (list: Section[]) => list.flatMap(({ button, panel }) => [button, panel]);
    const [before, now] = [partsOf(sections), partsOf(findSections(container))];
    if (before.length !== now.length || before.some((part, at) => part !== now[at])) render();
  });
  observer.observe(container, { childList: true, subtree: true });
  ctx.onCleanup(() => observer.disconnect());
  throughSettling(ctx, container).effect($open, render);

  onActivate(ctx, container, buttons, (index) => {
    change(index, !$open.get().includes(index));
    // A long panel that closed above it may have pulled the heading out of sight.
    sections[index]?.button.scrollIntoView({ block: "nearest" });
  });

  return { $open };
}
