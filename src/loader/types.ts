/**
 * Resolves when an island may start. `value` is the attribute's text; `signal` aborts when the wait is over.
 *
 * @example
 * const online: Condition = (_island, _value, signal) =>
 *   new Promise((resolve) => addEventListener("online", () => resolve(), { signal }));
 */
export type Condition = (island: HTMLElement, value: string, signal: AbortSignal) => Promise<unknown>;

/**
 * Starts an island's content, given its JSON props and the module that `import` loaded. It may be async. A
 * function that it returns is called when the island is removed.
 *
 * @example
 * const greet: Initializer<{ name: string }> = (island, { name }) => island.append(`Hello, ${name}`);
 */
export type Initializer<Props = Record<string, unknown>, Module = Record<string, unknown>> = (
  island: HTMLElement,
  props: Props,
  module: Module,
) => unknown;

/** An initializer that may declare narrower props and module: parameters of methods are compared loosely. */
export type AnyInitializer = {
  initialize(island: HTMLElement, props: Record<string, unknown>, module: Record<string, unknown>): unknown;
}["initialize"];

/**
 * What `configure` takes.
 *
 * @example
 * const options: IslandOptions = { origins: ["https://cdn.example.com"], retries: 5 };
 */
export interface IslandOptions {
  /** Further origins that `import` may name. */
  origins?: readonly string[];
  /** Initializers, by the name that `autoinit` or `type` gives. */
  initializers?: Record<string, AnyInitializer>;
  /** How often a module that could not be fetched is tried again. The default is 3. */
  retries?: number;
  /** Milliseconds before the first retry; each further wait is twice as long. The default is 500. */
  retryDelay?: number;
  /** Logs what each island is waiting for. */
  debug?: boolean;
}

/**
 * The `detail` of `island:error`.
 *
 * @example
 * document.addEventListener("island:error", ({ detail }) => console.log(detail.url, detail.error));
 */
export interface IslandErrorDetail {
  error: Error;
  /** The module that could not be fetched, if that is the cause and the browser says which. */
  url?: string;
}

declare global {
  interface GlobalEventHandlersEventMap {
    "island:load": CustomEvent<null>;
    "island:error": CustomEvent<IslandErrorDetail>;
  }
}
