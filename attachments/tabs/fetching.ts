// Tabs whose click has htmx or Turbo load their content.
import type { Pair } from "./pairs.ts";

const htmxRequest = "[hx-get],[data-hx-get],[hx-post],[data-hx-post]";

/** Whether a tab is a link that Turbo follows into a frame, which it does only if the click is not prevented. */
export const loadsFrame = (tab: Element): boolean =>
  tab.matches("a[href]:not([href^='#']):is([data-turbo-frame],[data-turbo-stream])");

/** Whether a tab's markup asks the server for its content. */
export const fetches = (tab: Element): boolean => tab.matches(htmxRequest) || loadsFrame(tab);

/** Whether another tab shows its content in the same panel. */
export const sharesPanel = ({ tab, panel }: Pair, pairs: Pair[]): boolean =>
  pairs.some((other) => other.tab !== tab && other.panel === panel);

/** Has htmx drop a tab's request when the next one is chosen. A slow answer would else land under that one. */
export function orderRequests(pairs: Pair[]): void {
  for (const pair of pairs) {
    const { tab } = pair;
    if (tab.matches(htmxRequest) && sharesPanel(pair, pairs) && !tab.closest("[hx-sync],[data-hx-sync]"))
      tab.setAttribute("hx-sync", "closest [role=tablist]:replace");
  }
}
