import { online } from "./page.ts";
import { delay, type Scope, until } from "./scope.ts";
import { state } from "./state.ts";

/** One try at a module, shared by everyone who needs it. */
export interface Attempt {
  module: Promise<unknown>;
  /** How many tries came before this one: in all, and since the last time that it was given up. */
  serial: number;
  retry: number;
  /** Whether it failed for want of the file and was the last of its round. */
  givenUp?: boolean;
}

/** Loads a module; `serial` counts the tries that have failed before. */
export type Importer = (serial: number) => Promise<unknown>;

/** The error for a module that could not be fetched: the only kind that is worth another try. */
export const unreachable = (cause: unknown, url?: string): Error =>
  Object.assign(new Error(`could not fetch ${url ?? `its module: ${cause}`}`, { cause }), {
    unreachable: true,
    url,
  });

/** Whether an error came from `unreachable`. */
export const isUnreachable = (error: unknown): error is Error & { url?: string } =>
  !!(error as { unreachable?: boolean })?.unreachable;

/** Only the wording, of Chromium and Firefox or of WebKit, tells a failed request from a module that throws. */
export const isFetchFailure = (error: unknown): boolean =>
  /^TypeError.*(dynamically imported module|module script failed)/.test(String(error));

/** The URL that a failed request's error names. WebKit's names none. */
export const urlIn = (error: unknown): string | undefined => String(error).match(/https?:\S+/)?.[0];

function start(key: unknown, importer: Importer, retry: number): Attempt {
  const serial = (state.attempts.get(key)?.serial ?? -1) + 1;
  const attempt: Attempt = { module: importer(serial), serial, retry };
  attempt.module.catch((error) => {
    attempt.givenUp = isUnreachable(error) && retry >= state.retries;
  });
  state.attempts.set(key, attempt);
  return attempt;
}

/**
 * Loads a module with retries. Callers with the same `key` share each try, and there is no further
 * one when all their scopes have ended.
 */
export async function load(key: unknown, importer: Importer, scope: Scope): Promise<unknown> {
  let attempt = state.attempts.get(key);
  if (!attempt || attempt.givenUp) attempt = start(key, importer, 0);
  for (;;) {
    try {
      return await attempt.module;
    } catch (error) {
      if (attempt.givenUp || !isUnreachable(error)) throw error;
    }
    await Promise.race([until(scope, delay(state.retryDelay * 2 ** attempt.retry)), until(scope, online)]);
    const latest = state.attempts.get(key)!;
    attempt = latest === attempt ? start(key, importer, attempt.retry + 1) : latest;
  }
}
