// Stands between a tab and the network. Playwright's own routing would send an added header on to wherever
// a redirect leads, so this speaks Chrome's protocol, which stops at each hop.
import type { CDPSession } from "playwright-core";
import { type Arrival, type Paused, receive } from "./arrival.ts";
import { type Credentials, headersFor, type Logins } from "./credentials.ts";
import type { Guard } from "./guard.ts";
import type { Parser } from "./parser.ts";

export interface NetworkOptions {
  guard: Guard;
  /** The origins of the URLs that were given. Files are served by the command itself, and need no care. */
  liveOrigins: Set<string>;
  credentials?: Credentials;
  logins: Logins;
}

/** Makes a server that has both a page and a fragment at one address send the fragment. */
const fragmentHeaders = {
  "hx-request": "true",
  accept: "text/html, text/vnd.turbo-stream.html;q=0.9, */*;q=0.8",
};

/** Starts intercepting. The function that it gives is called before each page, and fills in its argument. */
export async function intercept(
  session: CDPSession,
  parser: Parser,
  { guard, liveOrigins, credentials, logins }: NetworkOptions,
): Promise<(arrival: Arrival) => void> {
  const mainFrame = (await session.send("Page.getFrameTree")).frameTree.frame.id;
  const challenged = new Set<string>();
  let arrival: Arrival | undefined;

  const abort = (requestId: string) =>
    session.send("Fetch.failRequest", { requestId, errorReason: "Aborted" });

  async function handle(paused: Paused): Promise<unknown> {
    const { requestId, request, resourceType, responseStatusCode, responseErrorReason } = paused;
    const isPage = paused.frameId === mainFrame && resourceType === "Document";
    const page = arrival!;
    if (isPage && responseStatusCode) {
      const passed = await receive(page, paused, { session, parser, guard }).catch((error) => {
        page.error = error;
      });
      return passed || abort(requestId);
    }
    if (responseStatusCode || responseErrorReason)
      return session.send("Fetch.continueRequest", { requestId });

    const isJudged = isPage ? request.url !== page.url : liveOrigins.has(new URL(request.url).origin);
    const reason = isJudged && guard.request({ ...request, resourceType });
    if (reason) {
      page.stopped.push({ url: request.url, reason });
      return abort(requestId);
    }
    const added = isPage && page.isFragment ? fragmentHeaders : undefined;
    const headers = (added || credentials) && headersFor(request, credentials, added);
    return session.send("Fetch.continueRequest", { requestId, headers });
  }

  // A request that the page has dropped meanwhile can no longer be continued.
  session.on("Fetch.requestPaused", (paused) => handle(paused).catch(() => {}));
  session.on("Fetch.authRequired", ({ requestId, authChallenge }) => {
    // A second challenge for one request means that the password was refused.
    const isAnswered = authChallenge.source !== "Proxy" && !challenged.has(requestId);
    const login = isAnswered ? logins.get(authChallenge.origin) : undefined;
    challenged.add(requestId);
    const authChallengeResponse = {
      response: login ? "ProvideCredentials" : "CancelAuth",
      ...login,
    } as const;
    session.send("Fetch.continueWithAuth", { requestId, authChallengeResponse }).catch(() => {});
  });
  await session.send("Fetch.enable", {
    handleAuthRequests: logins.size > 0,
    patterns: [
      { resourceType: "Document", requestStage: "Response" },
      ...(liveOrigins.size ? [{ urlPattern: "http*" }] : []),
    ],
  });
  return (next) => {
    arrival = next;
  };
}
