// The only place that names the events of the libraries that swap, morph and cache pages.

/** htmx is about to swap: at once, or after a delay or a view transition. */
export const swapping = [
  "htmx:beforeSwap",
  "htmx:oobBeforeSwap",
  "htmx:partialBeforeSwap",
  "htmx:before:swap",
];

/** htmx has put the new content in, and has yet to settle it. */
export const swapped = ["htmx:afterSwap", "htmx:oobAfterSwap", "htmx:before:settle"];

/** Turbo is about to put a frame or a stream in. */
export const rendering = ["turbo:before-frame-render", "turbo:before-stream-render"];

/** A swap is over. htmx has reset the attributes of each new element whose id was in the page before. */
export const settled = ["htmx:afterSettle", "htmx:after:settle"];

/** The page is about to be copied into a cache. */
export const caching = ["turbo:before-cache", "htmx:beforeHistorySave", "htmx:history:cache:before:save"];

/** A request is about to be sent, and can still be stopped. */
export const sending = ["htmx:configRequest", "htmx:config:request", "turbo:before-fetch-request"];

/** A morph is about to change or remove the event's target. Cancelling the event spares it. */
export const morphing = ["turbo:before-morph-element", "turbo:before-frame-morph"];

/** What is read here of htmx's global. */
type Htmx = { config?: { metaCharacter?: string } };

/** What htmx 4 puts in its events' names in place of a colon. */
let colon = ":";

/** What adds each listener, by the names of the day. */
const adders = new Map<unknown, () => void>();

/** Follows htmx's `metaCharacter`. htmx may load, or be configured, after Skerry has begun to listen. */
export function respell(): void {
  const now = (globalThis as { htmx?: Htmx }).htmx?.config?.metaCharacter || ":";
  if (now === colon) return;
  colon = now;
  for (const add of adders.values()) add();
}

/**
 * Calls `listener` for each of a moment's events, before the page's own listeners, until `signal` aborts. The events
 * are composed, so the document hears those of shadow trees too.
 */
export function hear(moment: string[], listener: (event: Event) => void, signal?: AbortSignal): void {
  const add = (): void => {
    for (const type of moment.flatMap((name) => [name, name.replaceAll(":", colon)]))
      document.addEventListener(type, listener, { capture: true, signal });
  };
  adders.set(listener, add);
  signal?.addEventListener("abort", () => adders.delete(listener));
  add();
  respell();
  addEventListener("load", () => respell(), { signal });
}
