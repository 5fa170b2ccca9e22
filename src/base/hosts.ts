// The only place that names the events of the libraries that swap, morph and cache pages.

/** A swap is over. htmx has reset the attributes of each new element whose id was in the page before. */
export const settled = ["htmx:afterSettle", "htmx:after:settle"];

/** The page is about to be copied into a cache. */
export const caching = ["turbo:before-cache", "htmx:beforeHistorySave", "htmx:history:cache:before:save"];

/** A request is about to be sent, and can still be stopped. */
export const sending = ["htmx:configRequest", "htmx:config:request", "turbo:before-fetch-request"];

/** A morph is about to change or remove the event's target. Cancelling the event spares it. */
export const morphing = ["turbo:before-morph-element"];

/** What is read here of htmx's global. */
type Htmx = { config?: { metaCharacter?: string } };

/**
 * Calls `listener` for each of a moment's events in `root`, before the page's own listeners, until `signal` aborts.
 * htmx 4 can be told to spell its names with another character, and may load after Skerry does. So call this
 * again whenever that may have changed: the browser adds no listener twice.
 */
export function hear(
  root: Node,
  moment: string[],
  listener: (event: Event) => void,
  signal?: AbortSignal,
): void {
  const colon = (globalThis as { htmx?: Htmx }).htmx?.config?.metaCharacter || ":";
  for (const name of moment) {
    for (const type of [name, name.replaceAll(":", colon)])
      root.addEventListener(type, listener, { capture: true, signal });
  }
}
