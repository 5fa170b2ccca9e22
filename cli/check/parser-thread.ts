// The other end of `parser.ts`.
import { parentPort } from "node:worker_threads";
import { readSource } from "./source.ts";

parentPort!.on("message", (served) => parentPort!.postMessage(readSource(served)));
