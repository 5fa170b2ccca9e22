import { atom } from "nanostores";
import { define } from "skerry";

const system = matchMedia("(prefers-color-scheme: dark)");
const { dataset } = document.documentElement;
const isDark = (): boolean => (dataset.theme ? dataset.theme === "dark" : system.matches);

/** Whether the page is dark, by the reader's choice or else the system's. */
export const $dark = atom(isDark());

define("docs-theme")
  .withRefs((r) => ({ button: r.one("button") }))
  .setup(({ refs: { button }, on, effect }) => {
    const follow = (): void => $dark.set(isDark());
    on(system, "change", follow);
    on(window, "storage", follow);

    on(button, "click", () => {
      // Choosing what the system has goes back to following the system.
      dataset.theme = isDark() !== system.matches ? "" : system.matches ? "light" : "dark";
      follow();
      try {
        localStorage.setItem("skerry-theme", dataset.theme);
      } catch {
        // Storage is blocked, so the choice lasts for this page only.
      }
    });

    effect($dark, (dark) => {
      button.ariaPressed = String(dark);
    });
  });
