import { writeAttribute } from "../dom/attributes.ts";
import { holdsFocus } from "../dom/focus.ts";
import { hidePopup, showPopup } from "../layers/popup.ts";
import { anySource } from "../layers/svg-anchor.ts";
import { holdApart } from "./holder.ts";
import { submenuOf } from "./items.ts";

/** The chain of open submenus under one menu. */
export interface Submenus {
  /** Shows an item's submenu, and gives it. */
  open(item: HTMLElement): HTMLElement | undefined;
  /** Closes the submenus that neither hold `element` nor belong to it; without one, all. */
  keep(element?: Element): void;
  /** Closes the submenus whose markup is gone, or was reset. */
  prune(): void;
}

/** Makes the record of a menu's open submenus. */
export function createSubmenus(): Submenus {
  const chain: { item: HTMLElement; menu: HTMLElement; release: () => void }[] = [];

  function closeFrom(depth: number) {
    if (depth < 0) return;
    for (const { item, menu, release } of chain.splice(depth).reverse()) {
      writeAttribute(item, "aria-expanded", "false");
      if (holdsFocus(menu)) item.focus();
      release();
      hidePopup(menu);
    }
  }

  const submenus: Submenus = {
    open(item) {
      submenus.keep(item);
      const menu = submenuOf(item);
      if (!menu || chain.at(-1)?.menu === menu) return menu;
      const depth = chain.length;
      holdApart(menu);
      chain.push({ item, menu, release: showPopup(item, menu, () => closeFrom(depth), anySource) });
      writeAttribute(item, "aria-expanded", "true");
      return menu;
    },
    keep: (element) =>
      closeFrom(chain.findIndex(({ item, menu }) => item !== element && !menu.contains(element ?? null))),
    prune: () => closeFrom(chain.findIndex(({ menu }) => !menu.checkVisibility())),
  };
  return submenus;
}
