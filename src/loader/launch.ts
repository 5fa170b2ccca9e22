import { conditionsOf, watchCondition } from "./conditions.ts";
import { log } from "./debug.ts";
import { holdEvents } from "./hold.ts";
import { online } from "./page.ts";
import { isUnreachable } from "./retry.ts";
import { end, type Scope, undo, until } from "./scope.ts";
import { turn } from "./slices.ts";
import { state } from "./state.ts";
import { outerIslands } from "./tree.ts";

/** An island or an autoloaded element, from when it enters the page until it leaves. */
export interface Wait extends Scope {
  element: Element;
  start: Start;
  /** The attributes of the conditions that are watched (none if it is awake already), and of those not met yet. */
  watched?: string[];
  unmet: string[];
  meet: typeof meet;
  outcome?: "started" | "failed" | "gone";
  /** Resolves when a button inside that is being pressed has had its click. */
  press?: Promise<unknown>;
  /** The delivery of the last event held, until it is done. */
  queue?: Promise<void>;
}

/** Loads and starts an element. Resolves to false if there is nothing to announce. */
export type Start = (wait: Wait) => Promise<boolean>;

const emit = (element: Element, type: string, detail?: unknown) =>
  element.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, cancelable: true, detail }));

function settle(wait: Wait, outcome: Wait["outcome"]) {
  wait.outcome = outcome;
  state.events.wake(wait);
  log(wait);
}

async function fail(wait: Wait, error: Error) {
  if (wait.ended || wait.outcome) return;
  undo(wait);
  settle(wait, "failed");
  await until(wait, turn);
  const { element } = wait;
  const missing = isUnreachable(error.cause) ? error.cause : undefined;
  element.setAttribute("failed", "");
  if (emit(element, "island:error", { error, url: missing?.url })) reportError(error);
  if (!missing) return;
  await until(wait, online);
  settle(wait, undefined);
  run(wait);
}

async function run(wait: Wait) {
  const { element } = wait;
  undo(wait);
  await until(wait, outerIslands(element));
  await until(wait, turn);
  try {
    element.removeAttribute("failed");
    const announce = await wait.start(wait);
    if (wait.ended) return;
    settle(wait, "started");
    if (announce) emit(element, "island:load");
  } catch (error) {
    fail(wait, error as Error);
  }
}

/** Watches the conditions that are not watched yet, and returns whether there are any. */
function watchNewConditions(wait: Wait) {
  const { element, watched } = wait;
  if (!watched) return false;
  const all = conditionsOf(element);
  const added = watched.length ? all.filter((attribute) => !watched.includes(attribute)) : all;
  wait.watched = all;
  wait.unmet = added;
  for (const attribute of added) {
    watchCondition(
      element,
      attribute,
      wait,
      () => meet(wait, attribute),
      (error) => fail(wait, error),
    );
  }
  return added.length > 0;
}

/** A morph connects an empty element first, and gives it its attributes afterwards, so look once more. */
const proceed = (wait: Wait) => wait.cleanups.push(turn(() => watchNewConditions(wait) || run(wait)));

/** Notes that the condition in an attribute is met. */
function meet(wait: Wait, attribute: string): void {
  if (wait.ended || wait.outcome || !wait.unmet.includes(attribute)) return;
  wait.unmet = wait.unmet.filter((other) => other !== attribute);
  if (!wait.unmet.length) proceed(wait);
  log(wait);
}

/**
 * Takes an element from waiting to `island:load` or `island:error`: it holds clicks, waits for the
 * conditions (unless it is `awake` already) and the islands around, and calls `start`.
 */
export function launch(element: Element, start: Start, awake?: boolean): Wait {
  const wait: Wait = { element, start, meet, watched: awake ? undefined : [], unmet: [], cleanups: [] };
  holdEvents(wait);
  if (!watchNewConditions(wait)) proceed(wait);
  log(wait);
  return wait;
}

/** Cancels all that a launch still waits for, and undoes what it started. */
export function cancel(wait: Wait): void {
  end(wait);
  settle(wait, "gone");
}
