import { type Cleanup, onCleanup } from "../base/scope.ts";
import { effect } from "./effect.ts";
import { delegate, emit, on } from "./events.ts";
import { getElement, getElements } from "./own.ts";
import type { Stores } from "./props.ts";
import type { Scope } from "./scope.ts";

/**
 * One run of a component, from connection to cleanup: the object that setup knows as `ctx`.
 * It is waiting while it has no `refs`, and has failed if it has no `cleanups` while connected.
 */
export class Instance implements Scope {
  readonly host: HTMLElement;
  readonly props: Stores;
  cleanups: Cleanup[] | undefined = [];
  refs: Record<string, unknown> | undefined;
  // Most runs have none of these, so they are added when needed.
  /** The scope that asks for contexts. It outlasts a failed setup, which the next value may mend. */
  declare requests: Instance | undefined;
  declare contexts: Record<string, unknown> | undefined;
  declare controller: AbortController | undefined;

  constructor(host: HTMLElement, props: Stores) {
    this.host = host;
    this.props = props;
  }

  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      onCleanup(this, () => this.controller!.abort());
    }
    return this.controller.signal;
  }
}

// Bound when read: `const { on } = ctx` works, and no instance keeps a closure for each.
const methods = { on, delegate, emit, effect, getElement, getElements, onCleanup };
for (const [name, method] of Object.entries<(scope: Scope, ...rest: never[]) => unknown>(methods)) {
  Object.defineProperty(Instance.prototype, name, {
    get(this: Instance) {
      return method.bind(null, this);
    },
  });
}
