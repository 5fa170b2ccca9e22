import { render } from "lit-html";
import { atom, type ReadableAtom, type StoreValue } from "nanostores";
import type { Context } from "../core/index.ts";

type Values<Stores> = Stores extends readonly ReadableAtom[]
  ? { -readonly [Index in keyof Stores]: StoreValue<Stores[Index]> }
  : [StoreValue<Stores>];

const END = "end of view";

/** The comment that ends each container's view. lit-html keeps what it knows of the view on it. */
const ends = new WeakMap<Node, Comment>();

function endOfView(container: Element | ShadowRoot): Comment {
  let end = ends.get(container);
  // A morph removes the comment or gives it the text of one of the server's. Either way the view is gone.
  if (end?.parentNode !== container || end.data !== END) {
    end = new Comment(END);
    container.replaceChildren(end);
    ends.set(container, end);
  }
  return end;
}

/**
 * Renders a lit-html template in place of the container's content: now, and once after each batch of
 * changes to the stores.
 *
 * @example
 * attachView(ctx, ctx.refs.total, [$count, $price], (count, price) => html`<b>${count * price}</b>`);
 */
export function attachView<const Stores extends ReadableAtom | readonly ReadableAtom[]>(
  ctx: Pick<Context, "effect" | "onCleanup">,
  container: Element | ShadowRoot,
  stores: Stores,
  view: (...values: Values<Stores>) => unknown,
): void {
  let latest: unknown[] = [];
  let part: ReturnType<typeof render> | undefined;

  // Each microtask of a batch sets the same array, so only the first one notifies.
  ctx.effect([stores].flat() as ReadableAtom[], (...values) => {
    latest = values;
    queueMicrotask(() => $batch.set(latest));
  });
  const $batch = atom(latest);

  // Rendering is an effect, so that it stops at cleanup and happens again after a morph.
  ctx.effect($batch, () => {
    const content = view(...(latest as Values<Stores>));
    const last = part;
    part = render(content, container as HTMLElement, { renderBefore: endOfView(container) });
    // The async directives of a view that was wiped would go on listening.
    if (last !== part) last?.setConnected(false);
    part.setConnected(true);
  });
  ctx.onCleanup(() => part?.setConnected(false));
}
