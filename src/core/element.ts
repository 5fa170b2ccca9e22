import { liveAttribute, marker } from "../base/marker.ts";
import { end } from "../base/scope.ts";
import { waitForIsland, waitForParser, waitingIsland } from "../base/waiting.ts";
import type { Context } from "./bind-types.ts";
import { report } from "./errors.ts";
import type { Instance } from "./instance.ts";
import { assign, createStore, type NamedProp, readScript, readText, type Stores } from "./props.ts";
import type { Ref } from "./refs.ts";
import { asOwn } from "./scope.ts";

/** What `.withContexts` needs of a context; `createContext` gives one. */
export interface ContextSource<Value = unknown> {
  consume(ctx: Context, callback: (value: Value) => void): unknown;
}

/** Makes a subclass of a component's class, before its tag is defined. */
export type Mixin<Added = unknown> = (Base: CustomElementConstructor) => new () => HTMLElement & Added;

/** What a class runs by. It is read anew for each run, so that an edit can replace its parts. */
export interface Definition {
  props: NamedProp[];
  refs: Record<string, Ref>;
  contexts: [name: string, source: ContextSource][];
  setup(ctx: Context): unknown;
  /** The class of `ctx`, which has `bind` or not. */
  Instance: typeof Instance;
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
export function createClass(definition: Definition): CustomElementConstructor {
  const { props } = definition;
  const byAttribute = new Map(props.map((prop) => [prop.attribute, prop]));
  // An object made by a class gets room for just the members that such objects have had.
  class PropStores {}
  class Refs {}

  return class extends HTMLElement implements Component {
    static observedAttributes = [
      deferHydration,
      liveAttribute,
      ...props.flatMap((prop) => (prop.observed ? prop.attribute : [])),
    ];

    static {
      for (const prop of props) {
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

    #stores = new PropStores() as Stores;
    /** `undefined` until the first run, and `null` between runs. */
    #instance: Instance | null | undefined;
    /** While the cleanups of a disconnection run, the next run waits for them. */
    #leaving?: boolean;

    constructor() {
      super();
      for (const prop of props) this.#stores[prop.key] = createStore(this, prop);
    }

    get [marker](): Instance | undefined {
      return this.#instance ?? undefined;
    }

    attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
      const prop = byAttribute.get(name);
      if (prop) readText(this, prop, this.#stores[prop.key]!, text, this.#instance === undefined);
      else if (text !== null) return;
      else if (name === liveAttribute) this.dispatchEvent(new Event("skerry:morph"));
      else if (name === deferHydration && !this.#instance?.refs) this.#start();
    }

    connectedCallback(): void {
      // A property set before the upgrade hides the accessor. It waits until now to beat the attributes.
      for (const prop of props) {
        if (!Object.hasOwn(this, prop.name)) continue;
        const value = this[prop.name as keyof this];
        delete this[prop.name as keyof this];
        try {
          assign(this, prop, this.#stores[prop.key]!, value);
        } catch (error) {
          report(error, this);
        }
      }
      this.#start();
    }

    connectedMoveCallback(): void {
      // A running element goes on, and its contexts ask again. One that waits may be free at its new place.
      if (this.#instance?.refs) this.dispatchEvent(new Event("skerry:move"));
      else this.#start();
    }

    disconnectedCallback(): void {
      // In a move, a cleanup that writes an attribute has the browser call `connectedCallback` there and then.
      this.#leaving = true;
      this.#stop();
      this.#leaving = false;
      if (this.#instance) this.#start();
    }

    readMarkup(): Record<string, unknown> {
      for (const prop of props) readScript(this, prop, this.#stores[prop.key]!);
      const refs = new Refs() as Record<string, unknown>;
      for (const name in definition.refs) refs[name] = definition.refs[name]!(this, name);
      return refs;
    }

    // The callbacks above are never called from here: a mixin expects them in pairs, from the browser.
    #stop(): void {
      const instance = this.#instance;
      if (!instance) return;
      this.#instance = null;
      end(instance);
      if (instance.requests) end(instance.requests);
    }

    #start(): void {
      this.#stop();
      if (!this.isConnected || this.hasAttribute(deferHydration)) return;
      const instance = new definition.Instance(this, this.#stores);
      const restart = (): void => this.#start();
      this.#instance = instance;
      if (
        this.#leaving ||
        waitForIsland(instance, restart, waitingIsland(this)) ||
        waitForParser(instance, restart, this)
      )
        return;

      let missing = definition.contexts.length;
      if (!missing) {
        this.#run(instance, restart);
        return;
      }
      const values: Record<string, unknown> = {};
      instance.contexts = values;
      instance.requests = new definition.Instance(this, this.#stores);
      for (const [name, source] of definition.contexts) {
        source.consume(instance.requests as unknown as Context, (value) => {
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
        report(error, this);
      };
      try {
        instance.refs = this.readMarkup();
        const members = asOwn(instance, () => definition.setup(instance as unknown as Context));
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
