import { bind } from "./bind.ts";
import { effect } from "./effect.ts";
import { delegate, emit, on } from "./events.ts";
import { getElement, getElements } from "./own.ts";
import type { Stores } from "./props.ts";
import { type Cleanup, onCleanup, type Scope } from "./scope.ts";

/**
 * One run of a component, from connection to cleanup: the object that setup knows as `ctx`.
 * It is waiting while it has no `refs`, and has failed if it has no `cleanups` while connected.
 */
export class Instance implements Scope {
  readonly host: HTMLElement;
  readonly props: Stores;
  cleanups: Cleanup[] | undefined = [];
  refs: Record<string, unknown> | undefined;
  contexts: Record<string, unknown> | undefined;
  #signal: AbortSignal | undefined;

  constructor(host: HTMLElement, props: Stores) {
    this.host = host;
    this.props = props;
  }

  get signal(): AbortSignal {
    if (!this.#signal) {
      const controller = new AbortController();
      this.#signal = controller.signal;
      onCleanup(this, () => controller.abort());
    }
    return this.#signal;
  }
}

// Bound when read: `const { on } = ctx` works, and no instance keeps eight closures.
const methods = { on, delegate, emit, effect, bind, getElement, getElements, onCleanup };
for (const [name, method] of Object.entries<(scope: Scope, ...rest: never[]) => unknown>(methods)) {
  Object.defineProperty(Instance.prototype, name, {
    get(this: Instance) {
      return method.bind(null, this);
    },
  });
}
