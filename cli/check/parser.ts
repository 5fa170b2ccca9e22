// Parsing a large page takes seconds. In a thread of its own it holds up no other page, and can be stopped.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Served, Source } from "./source.ts";

export interface Parser {
  /** Takes one page at a time. */
  read(served: Served): Promise<Source>;
  isBusy(): boolean;
  close(): void;
}

/** A thread outlives its tab, since it takes several pages' time to start and to warm up. */
const idle: Worker[] = [];

export function createParser(): Parser {
  let busy: Worker | undefined;
  return {
    async read(served) {
      const worker = idle.pop() ?? new Worker(new URL("parser-thread.js", import.meta.url));
      busy = worker;
      worker.postMessage(served);
      const [source] = await once(worker, "message");
      // A thread that `close` has stopped may have had its answer on the way.
      if (busy) idle.push(worker);
      busy = undefined;
      return source;
    },
    isBusy: () => !!busy,
    close() {
      busy?.terminate();
      busy = undefined;
    },
  };
}
