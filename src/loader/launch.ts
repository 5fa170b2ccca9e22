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
  /** The attributes of the conditions that are not met yet. */
  unmet: Set<string>;
  meet(attribute: string): void;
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

async function fail(wait: Wait, start: Start, error: Error) {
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
  run(wait, start);
}

async function run(wait: Wait, start: Start) {
  const { element } = wait;
  undo(wait);
  await until(wait, outerIslands(element));
  await until(wait, turn);
  try {
    element.removeAttribute("failed");
    const announce = await start(wait);
    if (wait.ended) return;
    settle(wait, "started");
    if (announce) emit(element, "island:load");
  } catch (error) {
    fail(wait, start, error as Error);
  }
}

/**
 * Takes an element from waiting to `island:load` or `island:error`: it holds clicks, waits for the
 * conditions (unless it is `awake` already) and the islands around, and calls `start`.
 */
export function launch(element: Element, start: Start, awake?: boolean): Wait {
  const unmet = new Set<string>();
  const wait: Wait = { element, unmet, meet, cleanups: [] };
  let seen: string[] = [];

  function meet(attribute: string) {
    if (wait.ended || !unmet.delete(attribute)) return;
    if (!unmet.size) wait.cleanups.push(turn(proceed));
    log(wait);
  }

  function watchNewConditions() {
    const added = awake ? [] : conditionsOf(element).filter((attribute) => !seen.includes(attribute));
    seen = seen.concat(added);
    for (const attribute of added) unmet.add(attribute);
    for (const attribute of added) {
      watchCondition(
        element,
        attribute,
        wait,
        () => meet(attribute),
        (error) => fail(wait, start, error),
      );
    }
    return added.length;
  }

  // A morph connects an empty element first, and gives it its attributes afterwards.
  const proceed = () => watchNewConditions() || run(wait, start);

  holdEvents(wait);
  if (!watchNewConditions()) wait.cleanups.push(turn(proceed));
  log(wait);
  return wait;
}

/** Cancels all that a launch still waits for, and undoes what it started. */
export function cancel(wait: Wait): void {
  end(wait);
  settle(wait, "gone");
}
