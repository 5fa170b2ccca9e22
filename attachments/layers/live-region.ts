import { caching, hear } from "../../src/base/hosts.ts";
import { ancestry, focusedElement } from "../dom/focus.ts";
import { topModal } from "./native.ts";

/** Screen readers report changes only in a live region that they already know. */
const noticeDelay = 150;

/** How long the text stays: time enough to be read out after other speech. */
const lifetime = 7000;

/** Where a live region is heard. What lies outside a modal dialog is silent, be that native or made with ARIA. */
const audiblePlace = (): Element | null =>
  ancestry(focusedElement()).find((element) => element.matches("dialog:modal,[aria-modal=true]")) ??
  topModal() ??
  document.body;

/** Says `text` through a live region, for `announce` and for the patterns that speak. */
export function say(text: string, politeness: "polite" | "assertive" = "polite"): void {
  // A region for each message, so that none replaces another and a repeated one is said again.
  const region = document.createElement("div");
  region.setAttribute("aria-live", politeness);
  region.setAttribute("aria-atomic", "true");
  region.setAttribute("data-turbo-temporary", "");
  region.style.cssText =
    "position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap";

  function speak() {
    const place = audiblePlace();
    // Also when a dialog opened or closed in the meantime, or a morph took the region away. A script in
    // <head> has no place at all yet.
    if (!place || region.parentNode !== place) {
      place?.append(region);
      setTimeout(speak, noticeDelay);
    } else {
      region.textContent = text;
      setTimeout(() => region.remove(), lifetime);
      // In a cached page it would stay for good.
      hear(caching, () => region.remove(), AbortSignal.timeout(lifetime));
    }
  }

  speak();
}
