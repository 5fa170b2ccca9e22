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

export function createParser(): Parser {
  const worker = new Worker(new URL("parser-thread.js", import.meta.url));
  let isBusy = false;
  return {
    async read(served) {
      isBusy = true;
      worker.postMessage(served);
      const [source] = await once(worker, "message");
      isBusy = false;
      return source;
    },
    isBusy: () => isBusy,
    close: () => void worker.terminate(),
  };
}
