// The check runs with a person's session. This decides what it keeps away from, and remembers each with its reason.
import type { Link } from "../probe/protocol.ts";
import { isSkipped, pathOf } from "./addresses.ts";
import { looksLikeSignOut, readsLikeSignOut } from "./guesses.ts";

/** An address that was not checked, though a page led to it. */
export interface LeftOut {
  page: string;
  reason: string;
  linkedFrom: string;
}

/** A request that a page makes by itself, in the terms of Chrome's protocol. */
export interface PageRequest {
  url: string;
  method: string;
  headers: Record<string, string>;
  resourceType: string;
}

/** Each gives the reason not to ask for an address, if there is one. */
export interface Guard {
  link(link: Link): string | undefined;
  redirect(url: string): string | undefined;
  request(request: PageRequest): string | undefined;
}

/** Links to these would use up the limit of pages, and some are large. */
const notPages =
  /\.(pdf|zip|gz|tgz|png|jpe?g|gif|webp|avif|svg|mp[34]|webm|css|m?js|json|xml|csv|txt|md|ics)$/i;

/** Without these a page is not the one that visitors get. */
const assets = ["Script", "Stylesheet", "Font"];

/** Whether a component reads data, as opposed to a library or the browser that loads a page or a part of one. */
const readsData = ({ method, headers, resourceType }: PageRequest): boolean =>
  method === "GET" &&
  ["Fetch", "XHR"].includes(resourceType) &&
  !Object.entries(headers).some(([name, value]) =>
    /^(hx-|x-up-|accept:.*html|.*purpose:prefetch)/i.test(`${name}:${value}`),
  );

export function createGuard(skipped: RegExp): Guard {
  /** What the links to an address say that it does. One plain link to it shows that a GET is harmless. */
  const acts = new Map<string, string | undefined>();

  const bySkip = (url: string) => (isSkipped(skipped, url) ? "--skip matches it" : undefined);
  const byName = (url: string) => (looksLikeSignOut(url) ? "it looks like a sign-out link" : undefined);

  return {
    link({ url, label, sign }) {
      const act = sign
        ? `its link has ${sign}`
        : readsLikeSignOut(label)
          ? `its link says "${label}"`
          : undefined;
      if (!act || !acts.has(url)) acts.set(url, act);
      const extension = pathOf(url).match(notPages)?.[0];
      return bySkip(url) ?? byName(url) ?? act ?? (extension && `it looks like a ${extension} file`);
    },
    redirect: (url) => bySkip(url) ?? byName(url) ?? acts.get(url),
    request(request) {
      if (assets.includes(request.resourceType)) return;
      // An icon is often named for its button.
      if (request.resourceType === "Image" && notPages.test(pathOf(request.url))) return;
      return byName(request.url) ?? (readsData(request) ? undefined : bySkip(request.url));
    },
  };
}
