import { observe, runAsOwn } from "./changes.ts";
import { marker } from "./components.ts";
import { htmxEvents } from "./htmx.ts";
import { trustChanges } from "./loops.ts";
import { refreshNow } from "./morphs.ts";
import { turboEvents } from "./turbo.ts";

/** Where the core, and any other copy of this module, finds the copy that follows the page. */
const shared = globalThis as unknown as Record<symbol, { refreshNow: typeof refreshNow } | undefined>;

if (globalThis.document && !shared[marker]) {
  shared[marker] = Object.assign(runAsOwn, { refreshNow });
  observe(document);
  const events: typeof htmxEvents = {
    click: trustChanges,
    input: trustChanges,
    ...turboEvents,
    ...htmxEvents,
  };
  for (const [type, handle] of Object.entries(events)) {
    document.addEventListener(
      type,
      (event) => handle(event.composedPath()[0] as Element, (event as CustomEvent).detail),
      true,
    );
  }
}

/**
 * Tells the components in and around `root` that a morph has reset their markup, so that they put their
 * state back. Morphs by Turbo and htmx need no call.
 *
 * @example
 * Idiomorph.morph(main, html);
 * refresh(main);
 */
export function refresh(root: ParentNode = globalThis.document): void {
  shared[marker]?.refreshNow(root);
}
