import { atom, type ReadableAtom } from "nanostores";
import type { AttachmentContext } from "./context.ts";
import { renewCopy } from "./ids.ts";
import { onSettled } from "./moments.ts";

/**
 * A `ctx` whose effects run again when htmx has settled a swap in or around one of `parts`. If those are a copy of
 * wired markup, they first get ids of their own.
 */
export function throughSettling(ctx: AttachmentContext, ...parts: Node[]): AttachmentContext {
  for (const part of parts) (part as Element).querySelectorAll("[id^=skerry-]").forEach(renewCopy);
  const $settled = atom({});
  onSettled(ctx, parts, () => $settled.set({}));
  return {
    on: ctx.on.bind(ctx),
    onCleanup: ctx.onCleanup.bind(ctx),
    effect: (stores: ReadableAtom | ReadableAtom[], run: (...values: unknown[]) => void) =>
      ctx.effect([stores, $settled].flat(), run),
  } as AttachmentContext;
}
