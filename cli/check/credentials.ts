import { Obstacle } from "../errors.ts";
import { decoded } from "./addresses.ts";

/** The headers of `--header`, with the one origin that gets them. */
export interface Credentials {
  origin: string;
  headers: [name: string, value: string][];
}

export function credentialsFor(urls: URL[], headers: Credentials["headers"]): Credentials | undefined {
  if (!headers.length) return;
  const [origin, ...others] = new Set(urls.map((url) => url.origin));
  if (origin && !others.length) return { origin, headers };
  const found = origin ? [origin, ...others].join(" and ") : "no URL";
  throw new Obstacle(`--header goes to one origin only, but found ${found}`);
}

/** The user and password for each origin that asks for them. */
export type Logins = Map<string, { username: string; password: string }>;

/** Takes the logins out of URLs. Left in a page's address, they would be in each of its links and messages. */
export function loginsIn(urls: URL[]): Logins {
  const logins: Logins = new Map();
  for (const { origin, username, password } of urls.filter((url) => url.username || url.password)) {
    const login = { username: decoded(username), password: decoded(password) };
    if (logins.has(origin) && logins.get(origin)!.username !== login.username) {
      throw new Obstacle(
        `a browser has one user for ${origin}, but the URLs name two. Run the check once for each`,
      );
    }
    logins.set(origin, login);
  }
  return logins;
}

const cookiesIn = (header = ""): string[] => header.match(/[^;\s][^;]*/g) ?? [];
const nameOf = (cookie: string): string => cookie.split("=")[0]!.trim();

/**
 * The headers to send in place of a request's own. A server may renew a given cookie, and a browser sends
 * its cookies to every port of a host. So those of a given name never come from the browser.
 */
export function headersFor(
  request: { url: string; headers: Record<string, string> },
  { origin, headers }: Credentials = { origin: "", headers: [] },
  added: Record<string, string> = {},
): { name: string; value: string }[] {
  const sent = new Map(
    [request.headers, added]
      .flatMap(Object.entries<string>)
      .map(([name, value]) => [name.toLowerCase(), value]),
  );
  const given = headers.flatMap(([name, value]) => (name === "cookie" ? cookiesIn(value) : []));
  const cookies = cookiesIn(sent.get("cookie")).filter(
    (cookie) => !given.map(nameOf).includes(nameOf(cookie)),
  );
  if (new URL(request.url).origin === origin) {
    for (const [name, value] of headers) sent.set(name, value);
    cookies.push(...given);
  }
  // Left out, the header would be filled in by the browser again.
  if (sent.has("cookie")) sent.set("cookie", cookies.join("; "));
  return [...sent].map(([name, value]) => ({ name, value }));
}
