import type { Context } from "./context-types.ts";
import { attempt } from "./errors.ts";
import { Instance } from "./instance.ts";
import type { Prop, SchemaProp } from "./prop-kinds.ts";
import { assign, createStore, nameProps, readScript, readText, type Stores } from "./props.ts";
import { findRefs, type Ref } from "./refs.ts";
import { asOwn, end, marker } from "./scope.ts";
import { waitForParser, waitUntilFree } from "./waiting.ts";

/** What `.withContexts` needs of a context; `createContext` gives one. */
export interface ContextSource<Value = unknown> {
  consume(ctx: Context, callback: (value: Value) => void): unknown;
}

/** Makes a subclass of a component's class, before its tag is defined. */
export type Mixin<Added = unknown> = (Base: CustomElementConstructor) => new () => HTMLElement & Added;

/** All that the builder has gathered. */
export interface Definition {
  props?: Record<string, Prop | SchemaProp>;
  refs?: Record<string, Ref>;
  contexts?: Record<string, ContextSource>;
}

/** What a Skerry element offers to `skerry/live`. */
export interface Component extends HTMLElement {
  /** The latest run; none before the first connection or under `defer-hydration`. */
  readonly [marker]: Instance | undefined;
  /** Starts a new run, with the same prop values. */
  connectedCallback(): void;
  disconnectedCallback(): void;
  /** Reads the JSON scripts that changed, and returns the refs as they are now. Throws for a bad ref. */
  readMarkup(): Record<string, unknown>;
}

const deferHydration = "defer-hydration";

/** The class of one component: its properties, attributes and life cycle. */
export function createClass(
  { props = {}, refs = {}, contexts = {} }: Definition,
  setup: (ctx: Context) => unknown,
): CustomElementConstructor {
  const namedProps = nameProps(props);
  const sources = Object.entries(contexts);

  return class extends HTMLElement implements Component {
    static observedAttributes = [
      deferHydration,
      ...namedProps.flatMap((prop) => (prop.observed ? prop.attribute : [])),
    ];

    static {
      for (const prop of namedProps) {
        // biome-ignore lint/complexity/noThisInStatic: the class has no name.
        Object.defineProperty(this.prototype, prop.name, {
          get() {
            return this.#stores[prop.key].value;
          },
          set(value) {
            assign(this, prop, this.#stores[prop.key], value);
          },
        });
      }
    }

    #stores: Stores = {};
    #instance: Instance | undefined;

    constructor() {
      super();
      for (const prop of namedProps) this.#stores[prop.key] = createStore(this, prop);
    }

    get [marker](): Instance | undefined {
      return this.#instance;
    }

    attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
      const prop = namedProps.find(({ attribute }) => attribute === name);
      if (prop) readText(this, prop, this.#stores[prop.key]!, text);
      else if (name === deferHydration && text === null && !this.#instance?.refs) this.#start();
    }

    connectedCallback(): void {
      // A property set before the upgrade hides the accessor. It waits until now to beat the attributes.
      for (const prop of namedProps) {
        if (!Object.hasOwn(this, prop.name)) continue;
        const value = this[prop.name as keyof this];
        delete this[prop.name as keyof this];
        attempt(() => assign(this, prop, this.#stores[prop.key]!, value));
      }
      this.#start();
    }

    connectedMoveCallback(): void {
      // A running element goes on, and its contexts ask again. One that waits may be free at its new place.
      if (this.#instance?.refs) this.dispatchEvent(new Event("skerry:move"));
      else this.#start();
    }

    disconnectedCallback(): void {
      this.#stop();
    }

    readMarkup(): Record<string, unknown> {
      for (const prop of namedProps) readScript(this, prop, this.#stores[prop.key]!);
      return findRefs(this, refs);
    }

    // The callbacks above are never called from here: a mixin expects them in pairs, from the browser.
    #stop(): void {
      const instance = this.#instance;
      this.#instance = undefined;
      if (instance) end(instance);
    }

    #start(): void {
      this.#stop();
      if (!this.isConnected || this.hasAttribute(deferHydration)) return;
      const instance = new Instance(this, this.#stores);
      const restart = (): void => this.#start();
      this.#instance = instance;
      if (waitUntilFree(instance, restart)) return;

      let missing = sources.length;
      if (!missing) this.#run(instance, restart);
      for (const [name, source] of sources) {
        instance.contexts ??= {};
        const values = instance.contexts;
        source.consume(instance as unknown as Context, (value) => {
          if (!(name in values)) {
            values[name] = value;
            if (!--missing) this.#run(instance, restart);
          } else if (values[name] !== value) restart();
        });
      }
    }

    #run(instance: Instance, restart: () => void): void {
      const fail = (error: unknown): void => {
        // A script that appends to the page makes an element look parsed too early: its refs may yet come.
        if (!instance.refs && waitForParser(instance, restart)) return;
        // Cleanup aborts `ctx.signal`, and that is no fault of a setup that was awaiting a fetch.
        if (!instance.cleanups && (error as Error)?.name === "AbortError") return;
        end(instance);
        reportError(error);
      };
      try {
        instance.refs = this.readMarkup();
        const members = asOwn(instance, () => setup(instance as unknown as Context));
        // An array that grew has room to spare, and a copy has none.
        instance.cleanups &&= [...instance.cleanups];
        if (members instanceof Promise) members.catch(fail);
        else if (members && typeof members === "object" && instance.cleanups) {
          Object.defineProperties(this, Object.getOwnPropertyDescriptors(members));
        }
      } catch (error) {
        fail(error);
      }
    }
  };
}
