import { atom, type WritableAtom } from "nanostores";
import { prepareButton } from "../dom/activation.ts";
import { writeAttribute } from "../dom/attributes.ts";
import type { AttachmentContext } from "../dom/context.ts";
import { keepFromDefault } from "../dom/default-button.ts";
import { requirePart } from "../dom/errors.ts";
import { throughSettling } from "../dom/settling.ts";
import { bindPopup, isShown } from "../layers/popup.ts";
import { anySource } from "../layers/svg-anchor.ts";
import { openFromButton } from "./button.ts";
import { type Contents, createContents } from "./contents.ts";
import { holdApart } from "./holder.ts";
import { linkMenu, prepareMenu } from "./roles.ts";

/** Options of {@link attachMenu}, as in `{ onSelect: (item) => run(item.dataset.action) }`. */
export interface MenuOptions {
  /** Called with the item that the person chose. A checkbox or radio item already has its new `aria-checked`. */
  onSelect?: (item: HTMLElement, event: MouseEvent) => void;
  /** Whether it is open. By default a new atom. */
  $open?: WritableAtom<boolean>;
}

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
  // A table may have a menu in each row, so the keys and the pointer are wired only when first needed.
  let contents: Contents | undefined;
  const wired = () => (contents ??= createContents(ctx, button, menu, $open, onSelect));

  // The browser opened it, through `popovertarget`, before this code arrived.
  if (isShown(menu)) $open.set(true);

  // This runs before the popup shows or hides: a hidden element loses the focus.
  ctx.effect($open, (open) => {
    prepareButton(button);
    linkMenu(button, menu, open);
    if (open) holdApart(menu);
    if (open) return wired().watch();
    contents?.leave();
    prepareMenu(menu);
  });
  bindPopup(ctx, button, menu, $open, undefined, anySource);
  ctx.effect($open, (open) => {
    if (open) wired().takeFocus();
  });
  ctx.onCleanup(() => {
    writeAttribute(button, "aria-expanded", "false");
    contents?.leave();
  });

  openFromButton(ctx, button, menu, $open);
  keepFromDefault(menu);
  // Capturing closes the menu before an item's own listener runs, so a dialog that it opens returns to the button.
  ctx.on(
    menu,
    "click",
    (event) => {
      // A script may click an item that came while the menu was closed.
      if (!$open.get()) prepareMenu(menu);
      wired().onClick(event);
    },
    true,
  );

  return { $open };
}
