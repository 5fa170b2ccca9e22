import { atom, type WritableAtom } from "nanostores";
import { isDisabled } from "./shared/activation.ts";
import { setDefault } from "./shared/attributes.ts";
import type { AttachmentContext } from "./shared/context.ts";
import { isReachable, watchItems } from "./shared/items.ts";
import { isForeignKey, isTab } from "./shared/keys.ts";
import { check, itemAt, itemSelector, linkMenu, prepareMenu, submenuOf } from "./shared/menu-items.ts";
import { createMenuKeys, enter } from "./shared/menu-keys.ts";
import { holdsFocus, requirePart, writeAttribute } from "./shared/parts.ts";
import { bindPopup, isShown } from "./shared/popup.ts";
import { createSubmenus } from "./shared/submenus.ts";
import { keepTabStop } from "./shared/tab-stop.ts";
import { createTimer } from "./shared/timer.ts";

/** Options of {@link attachMenu}, as in `{ onSelect: (item) => run(item.dataset.action) }`. */
export interface MenuOptions {
  /** Called with the item that the person chose. A checkbox or radio item already has its new `aria-checked`. */
  onSelect?: (item: HTMLElement, event: MouseEvent) => void;
  /** Whether it is open. By default a new atom. */
  $open?: WritableAtom<boolean>;
}

/** Milliseconds before submenus follow the pointer, so that it can cut across other items on its way to one. */
const hoverDelay = 200;

/** The keys that open a menu from its button: at the first item (1) or the last (-1). */
const openingKeys: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, Enter: 1, " ": 1 };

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
  const { onSelect, $open = atom(false) } = options;
  const submenus = createSubmenus();
  const later = createTimer(ctx);
  /** What the person checked, to put back after a morph. */
  const checked = new Map<HTMLElement, string | null>();
  /** Where the focus is while the menu is open. A morph hides the menu for a moment, which drops it. */
  let current: HTMLElement | undefined;
  let keepOpen = false;

  function leave() {
    later();
    // A menu that the page hid may have dropped the focus by the time that is heard of.
    if (holdsFocus(menu) || (current && document.activeElement === document.body))
      button.focus({ preventScroll: true });
    submenus.keep();
    current = undefined;
  }

  // The browser opened it, through `popovertarget`, before this code arrived.
  if (isShown(menu)) $open.set(true);

  watchItems(ctx, menu, () => {
    prepareMenu(menu);
    submenus.prune();
    for (const item of checked.keys()) if (!menu.contains(item)) checked.delete(item);
  });
  ctx.effect([], () => {
    for (const [item, state] of checked) writeAttribute(item, "aria-checked", state);
  });
  keepTabStop(ctx, menu, itemSelector);

  // This runs before the popup hides: a hidden element loses the focus.
  ctx.effect($open, (open) => open || leave());
  bindPopup(ctx, button, menu, $open);
  ctx.effect($open, (open) => {
    if (!button.matches("button")) {
      setDefault(button, "role", "button");
      setDefault(button, "tabindex", "0");
    }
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

  ctx.on(button, "click", (event) => {
    // Neither submit a form nor let `popovertarget` toggle it a second time.
    event.preventDefault();
    if (!isDisabled(button)) $open.set(!$open.get());
  });

  ctx.on(button, "keydown", (event) => {
    const step = openingKeys[event.key];
    if (!step || isForeignKey(event) || isDisabled(button) || event.target !== button) return;
    event.preventDefault();
    // A key that is held down chose an item, and must not go on to open the menu again.
    if (event.repeat) return;
    $open.set(true);
    enter(menu, step);
  });

  ctx.on(menu, "focusin", (event) => {
    current = itemAt(event);
  });
  ctx.on([button, menu], "focusout", ({ relatedTarget }) => {
    const next = relatedTarget as Node | null;
    if (!next || menu.contains(next) || button.contains(next)) return;
    current = undefined;
    $open.set(false);
  });

  function onClick(event: MouseEvent) {
    const item = itemAt(event);
    if (!item) return;
    if (isDisabled(item)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (submenuOf(item)) {
      event.preventDefault();
      enter(submenus.open(item));
    } else {
      for (const changed of check(item)) checked.set(changed, changed.ariaChecked);
      if (!keepOpen && !item.closest("[data-keep-open]")) $open.set(false);
      onSelect?.(item, event);
    }
  }
  // Capturing closes the menu before an item's own listener runs, so a dialog that it opens returns to the button.
  ctx.on(menu, "click", onClick, true);

  const onKey = createMenuKeys(menu, submenus, (item, stayOpen) => {
    keepOpen = stayOpen;
    item.click();
    keepOpen = false;
  });
  ctx.on(menu, "keydown", (event) => {
    later();
    // From the button, the browser goes on to the next or the previous control.
    if (isTab(event) && !isForeignKey(event)) $open.set(false);
    else onKey(event);
  });

  ctx.on(menu, "pointermove", (event) => {
    const item = itemAt(event);
    if (!item || event.pointerType === "touch" || !isReachable(item)) return;
    item.focus({ preventScroll: true });
    later(() => (isDisabled(item) ? submenus.keep(item) : submenus.open(item)), hoverDelay);
  });

  return { $open };
}
