import { Obstacle } from "../errors.ts";
import { isLanguage, looksLikeLogin, looksLikeSignOut } from "./guesses.ts";
import type { Target } from "./targets.ts";

export interface Redirect {
  to: string;
  permanent?: boolean;
  /** Why it was not followed, if it was not. */
  stoppedBy?: string;
  hasPasswordField?: boolean;
}

/** A path without what frameworks add by themselves: a final slash, `index.html`, a language in front. */
const plainPath = ({ pathname }: URL): string =>
  pathname
    .replace(/(\/index)?(\.html?)?\/?$/, "")
    .replace(/^\/([^/]+)/, (whole, first) => (isLanguage(first) ? "" : whole));

/** Whether two addresses are those of one page, but for the query. */
export const isSamePage = (start: URL, end: URL): boolean =>
  start.origin === end.origin && plainPath(start) === plainPath(end);

/** Throws if a redirect means that the page which was asked for has not been seen. */
export function judgeRedirect(
  target: Target,
  { to, permanent, stoppedBy, hasPasswordField }: Redirect,
): void {
  const [start, end] = [new URL(target.url), new URL(to)];
  const isSameOrigin = start.origin === end.origin;
  if (isSamePage(start, end) && !stoppedBy) return;
  const shown = isSameOrigin ? end.pathname + end.search : to;
  const isAvoided = isSameOrigin && stoppedBy;
  // A sign-out such as `/auth/logout?next=/` has all the signs of a login.
  const path = end.origin + end.pathname;
  const isLogin = isAvoided
    ? looksLikeLogin(start, new URL(path)) && !looksLikeSignOut(path)
    : looksLikeLogin(start, end);
  if (hasPasswordField || isLogin) {
    throw new Obstacle(`it redirects to a login page, ${shown}. Pass a session with --header "Cookie: …"`);
  }
  if (isAvoided && target.named)
    throw new Obstacle(`it redirects to ${shown}, which is left out: ${stoppedBy}`);
  // A login can have any address and no password, but a redirect to it is never permanent.
  if (target.named && !(permanent && isSameOrigin)) {
    throw new Obstacle(
      `it redirects to ${shown}. Check that address, or if it is a login, pass --header "Cookie: …"`,
    );
  }
}
