import type { AttachmentContext } from "../dom/context.ts";
import { onShared } from "../dom/shared-listener.ts";
import { returnVisit } from "../fields/return-visit.ts";

/** Whether the page is coming back from the history. Chromium restores its fields only once it has loaded. */
const isRestoring = (): boolean => returnVisit()?.loadEventEnd === 0;

/**
 * Turns off the browser's own suggestions, which would cover the list. Browsers neither save nor restore the text
 * of a field with `autocomplete="off"`, so the attribute is away whenever they may want to.
 */
export function muteAutocomplete(ctx: AttachmentContext, input: HTMLInputElement): void {
  let ours = false;

  function mute() {
    if (input.hasAttribute("autocomplete") || isRestoring()) return;
    input.setAttribute("autocomplete", "off");
    ours = true;
  }

  function unmute() {
    if (ours && input.getAttribute("autocomplete") === "off") input.removeAttribute("autocomplete");
    ours = false;
  }

  ctx.effect([], mute);
  ctx.onCleanup(unmute);
  for (const type of ["focus", "pointerdown", "keydown"] as const) ctx.on(input, type, mute);
  // WebKit has saved the page by `pagehide`, and has no `beforeunload` on phones.
  ctx.on(input, "blur", unmute);
  for (const type of ["beforeunload", "pagehide"] as const) onShared(ctx, window, type, unmute);
}
