/** A part of a URL as it would be typed. */
export function decoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** A URL's path as it would be typed. */
export const pathOf = (url: string): string => decoded(new URL(url, "http://127.0.0.1").pathname);

/** A URL as a server gets it: with no user, password or `#` part. */
export function bare(url: URL): string {
  return url.origin === "null" ? url.href : url.origin + url.pathname + url.search;
}

/** Whether a pattern of `--skip` matches a URL's path, or its path and query, as typed or as sent. */
export function isSkipped(skipped: RegExp, url: string): boolean {
  const { pathname, search } = new URL(url);
  const typed = [pathname, pathname + search, pathname + search.replaceAll("+", " ")].map(decoded);
  // Most servers take several slashes for one.
  const merged = typed.map((text) => text.replace(/\/{2,}/g, "/"));
  return [pathname, pathname + search, ...typed, ...merged].some((text) => skipped.test(text));
}
