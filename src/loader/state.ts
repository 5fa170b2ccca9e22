import type { Wait } from "./launch.ts";
import type { Attempt } from "./retry.ts";
import type { AnyInitializer, Condition } from "./types.ts";
import { waitList } from "./wait-list.ts";

const create = () => ({
  retries: 3,
  retryDelay: 500,
  debug: false,
  origins: new Set<string>(),
  initializers: new Map<string, AnyInitializer>(),
  conditions: new Map<string, Condition>(),
  /** The latest try at each module, by URL or by the function that loads it. */
  attempts: new Map<unknown, Attempt>(),
  /** Who waits for a page-wide event (by its name), for an island to be ready, or for a wait to be over. */
  events: waitList<string | Element | Wait>(),
  /** The window and the shadow roots whose clicks are listened to. */
  roots: new WeakSet<EventTarget>(),
});

const key = Symbol.for("skerry.islands");
const page = (globalThis.document ?? {}) as { [key]?: ReturnType<typeof create> };
page[key] ??= create();

/** Kept on the document, so that separately bundled copies of the island and autoload entries act as one. */
export const state = page[key];

/** Where an element keeps what it waits for. A WeakMap of thousands would slow the garbage collector. */
export const waits: unique symbol = Symbol.for("skerry.waits");

/** A node that may be waiting. Two calls of `autoload` can watch one element, hence the list. */
export type Waiting = EventTarget & { [waits]?: Wait[] };
