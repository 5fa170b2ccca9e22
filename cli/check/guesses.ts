// What an address or a link's text says about the page behind it. Only whole words count:
// `/catalog-offers` holds "log-off", and `/authors` holds "auth".
import { decoded } from "./addresses.ts";

/** The words of a text with one space between them: `/user/logOut.php` gives "user log out php". */
const wordsOf = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .toLowerCase()
    .replace(/\P{L}+/gu, " ")
    .trim();

/** Words that addresses join to the next with nothing between, as in `/dologout`. */
const joined = "(do|user|my|account|admin|member|customer|auth|sso|saml|cas|app|auto|force)?";

const signOut =
  "((log|sign) ?(me )?(out|off)|(end|destroy) ?session|abmelden|ausloggen|uitloggen|deconnexion|cerrar sesion)";
const signOutAddress = new RegExp(`\\b${joined}${signOut}(all|user|action|now)?\\b`);
const signOutLabel = new RegExp(`^${signOut}\\b`);

/** Whether a GET of this address may end the session that the check is using. */
export function looksLikeSignOut(url: string): boolean {
  const { pathname, search } = new URL(url);
  return signOutAddress.test(wordsOf(decoded(pathname + search)));
}

/** The same for a link's text. */
export const readsLikeSignOut = (label: string): boolean => signOutLabel.test(wordsOf(label));

const login = new RegExp(
  `\\b${joined}((log|sign) ?(in|on)|o?auth[nz]?|authenticat(e|ion)|authori[sz](e|ation)|sso|sessions? new)\\b`,
);
const wayBack = /^(next|return_?(to|url)|redirect(_?(to|ur[il]))?|callback_?url|continue)$/i;

/** Whether a redirect from `start` to `end` looks like one to a login page. */
export function looksLikeLogin(start: URL, end: URL): boolean {
  const place = (end.host === start.host ? "" : end.host) + decoded(end.pathname);
  const hasWayBack = [...end.searchParams].some(([key, value]) => wayBack.test(key) && value.includes("/"));
  return hasWayBack || login.test(wordsOf(place));
}

const languages = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

/** Whether a piece of a path names a language, as `de` and `pt-br` do, and `go` and `my-cart` do not. */
export const isLanguage = (piece: string): boolean =>
  /^[a-z]{2}([-_]([a-z]{2}|[a-z]{4}))?$/i.test(piece) && !!languages.of(piece.replace("_", "-"));
