import { type Cancel, listen, type Scope, until, type Watch } from "./scope.ts";
import { state } from "./state.ts";

/** Watches for the page's `load` event, or is done at once after it. */
export const pageLoaded: Watch = (done) =>
  document.readyState === "complete"
    ? void done()
    : state.events.join("load", done, (wake) => listen(window, "load", wake));

/** Watches for the browser to come back online. */
export const online: Watch = (done) =>
  state.events.join("online", done, (wake) => listen(window, "online", wake));

/** Watches for `check` to hold. It is asked now, and after each event with this name. */
const holds =
  (check: () => unknown, event: string, watch?: Watch): Watch =>
  (done) => {
    let stop: Cancel | undefined;
    const ask = () => {
      if (check()) done();
      else stop = state.events.join(event, ask, watch);
    };
    ask();
    return () => stop?.();
  };

/** Watches for `configure` or `defineCondition` to make `check` hold. */
export const configured = (check: () => unknown): Watch => holds(check, "configure");

/** Waits for `check` to hold, as long as the page is loading and a script that sees to it may be on its way. */
export const configuredInTime = (scope: Scope, check: () => unknown): Promise<void> =>
  Promise.race([until(scope, configured(check)), until(scope, pageLoaded)]);

const parserProgress: Watch = (done) => {
  const observer = new MutationObserver(done);
  observer.observe(document, { childList: true, subtree: true });
  const stop = listen(document, "readystatechange", done);
  return () => {
    observer.disconnect();
    stop();
  };
};

/** The parser has left a node once something follows it. */
function isFollowed(node?: Node | null): boolean {
  if (!node || node === document.body) return false;
  return !!node.nextSibling || isFollowed(node.parentNode ?? (node as ShadowRoot).host);
}

/** Watches for all of an element's children to have arrived, without waiting for the rest of the page. */
export const parsed = (element: Element): Watch =>
  holds(() => document.readyState !== "loading" || isFollowed(element), "parser", parserProgress);
