import { atom, type WritableAtom } from "nanostores";
import { isDisabled, prepareButton } from "../dom/activation.ts";
import { writeAttribute } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { requirePart } from "../dom/errors.ts";
import { ancestry, holdsFocus } from "../dom/focus.ts";
import { isForeignKey, isTab } from "../dom/keys.ts";
import { throughSettling } from "../dom/settling.ts";
import { createTimer } from "../dom/timer.ts";
import { returnFocus } from "../layers/focus-return.ts";
import { bindPopup, isShown } from "../layers/popup.ts";
import { anySource } from "../layers/svg-anchor.ts";
import { isReachable, watchItems } from "../lists/items.ts";
import { keepTabStop } from "../lists/tab-stop.ts";
import { openFromButton } from "./button.ts";
import { handleChoices } from "./choosing.ts";
import { enter, isInDialog, itemAt, itemSelector, menuOf } from "./items.ts";
import { createMenuKeys } from "./keys.ts";
import { linkMenu, prepareMenu } from "./roles.ts";
import { createSubmenus } from "./submenus.ts";

/** Options of {@link attachMenu}, as in `{ onSelect: (item) => run(item.dataset.action) }`. */
export interface MenuOptions {
  /** Called with the item that the person chose. A checkbox or radio item already has its new `aria-checked`. */
  onSelect?: (item: HTMLElement, event: MouseEvent) => void;
  /** Whether it is open. By default a new atom. */
  $open?: WritableAtom<boolean>;
}

/** Milliseconds before submenus follow the pointer, so that it can cut across other items on its way to one. */
const hoverDelay = 200;

/**
 * Makes `button` open `menu`, a list of actions that may have checkbox items, radio items and submenus.
 *
 * @example
 * attachMenu(ctx, ctx.refs.button, ctx.refs.menu, { onSelect: (item) => console.log(item.dataset.action) });
 */
export function attachMenu(
  ctx: AttachmentContext,
  button: HTMLElement,
  menu: HTMLElement,
  options: MenuOptions = {},
): { $open: WritableAtom<boolean> } {
  requirePart("attachMenu", "button", button);
  requirePart("attachMenu", "menu", menu);
  ctx = throughSettling(ctx, button, menu);
  const { onSelect, $open = atom(false) } = options;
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

  // The browser opened it, through `popovertarget`, before this code arrived.
  if (isShown(menu)) $open.set(true);

  watchItems(ctx, menu, () => {
    prepareMenu(menu);
    submenus.prune();
  });
  keepTabStop(ctx, menu, itemSelector);

  // This runs before the popup hides: a hidden element loses the focus.
  ctx.effect($open, (open) => {
    if (open) origin = ancestry(button);
    else leave();
  });
  bindPopup(ctx, button, menu, $open, undefined, anySource);
  ctx.effect($open, (open) => {
    prepareButton(button);
    linkMenu(button, menu);
    if (open && !holdsFocus(menu)) current?.focus();
    if (open && !holdsFocus(menu)) enter(menu);
  });
  watchItems(ctx, menu, () => {
    // The focused item went, and left no neighbour.
    if ($open.get() && document.activeElement === document.body) enter(menu);
  });
  ctx.onCleanup(() => {
    leave();
    writeAttribute(button, "aria-expanded", "false");
  });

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

  openFromButton(ctx, button, menu, $open);
  const choose = handleChoices(ctx, menu, submenus, $open, onSelect);
  const onKey = createMenuKeys(menu, submenus, choose);
  ctx.on(menu, "keydown", (event) => {
    if (isInDialog(event.target as Element, menu)) return;
    later();
    // From the button, the browser goes on to the next or the previous control.
    if (isTab(event) && !isForeignKey(event)) $open.set(false);
    else onKey(event);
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

  return { $open };
}
