import type { ReadableAtom } from "nanostores";
import { attempt } from "./errors.ts";
import { listen } from "./listen.ts";
import { asOwn, type Cleanup, keep, onCleanup, type Scope } from "./scope.ts";

type Store = ReadableAtom<unknown>;
type Run = (...values: unknown[]) => unknown;

/** A class, because one object takes half the memory of the closures that would do its job. */
class Effect implements Cleanup {
  #scope: Scope;
  #source: Store | Store[];
  #run: Run;
  #result: unknown;
  #due = 0;

  constructor(scope: Scope, source: Store | Store[], run: Run) {
    this.#scope = scope;
    this.#source = source;
    this.#run = run;
  }

  undo(): void {
    const result = this.#result;
    this.#result = undefined;
    if (typeof result === "function") attempt(result as Run);
  }

  /** Runs the effect, and throws what it throws. */
  update(): void {
    // A run that sets its own store is followed by the next run, never interrupted by it.
    if (this.#due++) return;
    const source = this.#source;
    try {
      for (; this.#due && this.#scope.cleanups; this.#due--) {
        this.#result = asOwn(this.#scope, () => {
          this.undo();
          return Array.isArray(source)
            ? this.#run(...source.map((store) => store.get()))
            : this.#run(source.get());
        });
      }
    } finally {
      this.#due = 0;
    }
    if (!this.#scope.cleanups) this.undo();
  }

  /** The first run is part of setup, but a later one must not break whoever set the store. */
  rerun(): void {
    attempt(() => this.update());
  }
}

/** `ctx.effect`. */
export function effect(scope: Scope, source: Store | Store[], run: Run): void {
  const running = new Effect(scope, source, run);
  const rerun = running.rerun.bind(running);
  keep(scope, running);
  for (const store of Array.isArray(source) ? source : [source]) onCleanup(scope, listen(store, rerun));
  running.update();
}
