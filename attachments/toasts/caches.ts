// A message is shown once. Each kind of cache would bring it back.
import type { AttachmentContext } from "../dom/context.ts";
import { onCaching } from "../dom/moments.ts";
import { onShared } from "../dom/shared-listener.ts";
import { returnVisit } from "../fields/return-visit.ts";
import { messages } from "./message.ts";

const cached = "data-cached";

/** Whether the page that is loading is the browser's stored copy, as after Back. */
function isReplayed(): boolean {
  return document.readyState !== "complete" && returnVisit()?.transferSize === 0;
}

/** Takes out the messages that a cache has brought back, now and until `ctx` is cleaned up. */
export function dropCached(ctx: AttachmentContext, container: Element, toasts: () => Element[]): void {
  for (const toast of toasts()) {
    if (!messages.has(toast) && (toast.hasAttribute(cached) || isReplayed())) toast.remove();
  }
  // They are only marked, since the page may well stay: a frame or a swap that changes the address caches it too.
  onCaching(ctx, [container], () => {
    for (const toast of toasts()) toast.toggleAttribute(cached, true);
  });
  onShared(ctx, window, "pageshow", ({ persisted }) => {
    if (persisted) for (const toast of toasts()) toast.remove();
  });
}
