import type { AttachmentContext } from "../dom/context.ts";
import { ancestry, focusedElement } from "../dom/focus.ts";
import { onShared } from "../dom/shared-listener.ts";
import { errorMarks, errorsShown } from "./error-marks.ts";
import { addressTarget, linkTarget } from "./fragment.ts";
import { isClosed } from "./panel.ts";
import { closedDetails, reveal } from "./reveal.ts";

/** What {@link openOnRequest} needs of an attachment. */
interface Panels {
  /** Each panel as it is now, with a gap for one that may not be opened. */
  list(): (HTMLElement | false | undefined)[];
  /** Opens a panel for the person. */
  open(index: number): void;
  /** Writes the state to the DOM again. */
  render(): void;
}

/** Holds the fragment that a panel was opened for, so that a cached copy or a restart keeps what was chosen since. */
const mark = "data-revealed";

/** Reveals what a link to this page points at, in time for the browser to scroll there and move the focus. */
function revealLinked(click: MouseEvent): void {
  // The person may be leaving a page that had no panels, for the address that was noted last.
  addressTarget();
  const linked = linkTarget(click);
  if (linked) reveal(linked);
}

/** The same after a router, such as swup or Unpoly, has stopped the click, changed the address and failed to scroll. */
function revealRouted(click: MouseEvent): void {
  // A link that is a widget's own control may close what it names.
  if ((click.target as Element).closest?.("[role=tab],[aria-expanded]:any-link")) return;
  const linked = linkTarget(click);
  if (!linked?.closest("[hidden],details:not([open])")) return;
  setTimeout(() => {
    if (!click.defaultPrevented || addressTarget() !== linked) return;
    reveal(linked);
    linked.scrollIntoView();
  });
}

/** Whether a panel holds the first error of a form that the server has sent back. That counts once. */
function holdsFirstError(panel?: HTMLElement | false): boolean {
  if (!panel || panel.hasAttribute(errorsShown)) return false;
  const bad = panel.querySelector(errorMarks);
  if (!bad || bad !== bad.closest("form")?.querySelector(errorMarks)) return false;
  panel.setAttribute(errorsShown, "");
  return true;
}

/**
 * Opens a panel in `scope` when a link, the address, find-in-page, a form's validation or {@link reveal} wants
 * something in it. Gives the index of the panel that must be open at the start, or -1: the one that the person is
 * already in, else the one with the first error, else the one that the address points into.
 */
export function openOnRequest(ctx: AttachmentContext, scope: Node, { list, open, render }: Panels): number {
  function around(element?: Element | null): [index: number, panel?: HTMLElement] {
    const boxes = ancestry(element);
    const panels = list() as HTMLElement[];
    const index = panels.findIndex((panel) => boxes.includes(panel));
    return [index, panels[index]];
  }

  function followAddress(atStart?: boolean): number {
    const target = addressTarget();
    const [index, panel] = around(target);
    if (!panel || (atStart && panel.getAttribute(mark) === location.hash)) return -1;
    panel.setAttribute(mark, location.hash);
    // The browser could not scroll to what was hidden. A page that has been scrolled since stays where it is.
    if (isClosed(panel) && !(atStart && scrollY)) {
      requestAnimationFrame(() => {
        for (const details of closedDetails(target!)) details.open = true;
        target!.scrollIntoView();
      });
    }
    return index;
  }

  onShared(ctx, window, "click", revealLinked);
  onShared(ctx, window, "click", revealRouted, true);
  onShared(ctx, window, "hashchange", () => {
    const index = followAddress();
    if (index >= 0) open(index);
  });

  onShared(ctx, scope, "beforematch", (event) => {
    const [index, panel] = around(event.target as Element);
    if (panel !== event.target) return;
    open(index);
    // The browser gives up on the outer panels once a listener has opened an inner one.
    if (event.isTrusted) reveal(panel);
  });

  // `checkValidity()` fires this too, and must change nothing. So the panel is uncovered only until the next paint,
  // and stays open if the browser, or the page, has put the focus in it by then.
  const onInvalid = (event: Event) => {
    const field = event.target as Element;
    const [, panel] = around(field);
    if (!panel?.hidden) return;
    panel.hidden = false;
    // Until the next layout, WebKit will not focus what was hidden until found.
    field.getBoundingClientRect();
    const decide = () => {
      const focused = focusedElement();
      const [index] = around(focused);
      if (index >= 0) open(index);
      render();
      if (focused === field) field.scrollIntoView({ block: "nearest" });
    };
    queueMicrotask(() => {
      // After a script's call, the event is over. On a person's submit, the browser has yet to choose a field.
      if (!event.eventPhase) return decide();
      for (const details of closedDetails(field)) details.open = true;
      requestAnimationFrame(decide);
    });
  };
  onShared(ctx, scope, "invalid", onInvalid, true);

  const [inUse, panel] = around(focusedElement());
  const refused = list().findIndex(holdsFirstError);
  const wanted = refused < 0 ? followAddress(true) : refused;
  return panel && !isClosed(panel) ? inUse : wanted;
}
