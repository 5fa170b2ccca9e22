import type { WritableAtom } from "nanostores";
import { isDisabled } from "../dom/activation.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { ancestry, holdsFocus } from "../dom/focus.ts";
import { isForeignKey, isTab } from "../dom/keys.ts";
import { createTimer } from "../dom/timer.ts";
import { returnFocus } from "../layers/focus-return.ts";
import { isReachable, observeItems } from "../lists/items.ts";
import { createTabStop } from "../lists/tab-stop.ts";
import { handleChoices } from "./choosing.ts";
import { holderOf } from "./holder.ts";
import { enter, isInDialog, itemAt, itemSelector, menuOf } from "./items.ts";
import { createMenuKeys } from "./keys.ts";
import { prepareMenu } from "./roles.ts";
import { createSubmenus } from "./submenus.ts";

/** The inside of a menu: its items, its submenus and the focus among them. */
export interface Contents {
  /** Readies the items of a menu that is about to show, and follows them until the function returned is called. */
  watch(): () => void;
  /** Puts the focus in a menu that has opened, or back on its item after a morph. */
  takeFocus(): void;
  /** Gives the focus back and closes the submenus, before the menu hides. */
  leave(): void;
  /** Acts on a click in the menu. */
  onClick(event: MouseEvent): void;
}

/** Milliseconds before submenus follow the pointer, so that it can cut across other items on its way to one. */
const hoverDelay = 200;

/** Wires the keys and the pointer inside a menu. */
export function createContents(
  ctx: AttachmentContext,
  button: HTMLElement,
  menu: HTMLElement,
  $open: WritableAtom<boolean>,
  onSelect?: (item: HTMLElement, event: MouseEvent) => void,
): Contents {
  const tabStop = createTabStop(ctx, menu, itemSelector);
  const submenus = createSubmenus();
  const later = createTimer(ctx);
  /** Where the focus is while the menu is open. A morph hides the menu for a moment, which drops it. */
  let current: HTMLElement | undefined;
  /** The button and its ancestors, noted beforehand because what is chosen may remove them. */
  let origin: Element[] = [];

  function leave() {
    later();
    // A menu that the page hid may have dropped the focus by the time that is heard of.
    if (holdsFocus(menu) || (current && document.activeElement === document.body)) returnFocus(origin);
    submenus.keep();
    current = undefined;
  }

  function watch() {
    origin = ancestry(button);
    return observeItems(menu, (changes) => {
      prepareMenu(menu);
      submenus.prune();
      tabStop.update();
      // The focused item went, and left no neighbour.
      if (changes && document.activeElement === document.body) enter(menu);
    });
  }

  function takeFocus() {
    if (!holdsFocus(menu)) current?.focus();
    if (!holdsFocus(menu)) enter(menu);
  }

  ctx.on(menu, "focusin", (event) => {
    // A press on a caption or on the scrollbar must not cost the keys their place.
    if (current && event.target === menuOf(current)) current.focus({ preventScroll: true });
    else current = itemAt(event);
  });
  ctx.on([button, menu], "focusout", ({ relatedTarget }) => {
    const next = relatedTarget as Node | null;
    if (!next || menu.contains(next) || button.contains(next)) return;
    current = undefined;
    $open.set(false);
  });

  const { choose, onClick } = handleChoices(ctx, menu, submenus, $open, onSelect);
  const onKey = createMenuKeys(menu, submenus, choose);
  ctx.on(menu, "keydown", (event) => {
    if (isInDialog(event.target as Element, menu)) return;
    later();
    // From the button, the browser goes on to the next or the previous control.
    if (!isTab(event) || isForeignKey(event)) return onKey(event);
    $open.set(false);
    // With a holder, the next control is the one that Orca would reach without a word.
    holderOf(menu)?.remove();
  });

  let pointer = "";
  ctx.on(menu, "pointermove", (event) => {
    const item = itemAt(event);
    // Safari reports a move when the keys scroll a long menu under a pointer that rests.
    const rests = event.isTrusted && pointer === `${event.x} ${event.y}`;
    pointer = `${event.x} ${event.y}`;
    if (!item || rests || event.pointerType === "touch" || !isReachable(item)) return;
    item.focus({ preventScroll: true });
    later(() => (isDisabled(item) ? submenus.keep(item) : submenus.open(item)), hoverDelay);
  });

  return { watch, takeFocus, leave, onClick };
}
