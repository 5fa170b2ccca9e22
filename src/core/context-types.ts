import type { ReadableAtom, StoreValue, WritableAtom } from "nanostores";
import type { EventMapOf, SharedDetails, SkerryElement } from "./element-types.ts";
import type { TagMap } from "./refs.ts";

type Listener<Target, Name extends keyof EventMapOf<Target>> = (
  event: EventMapOf<Target>[Name] & { readonly currentTarget: Target },
) => unknown;

type Emittable<Details> = Details & Omit<SharedDetails, keyof Details>;

type EmitArguments<Detail> = [undefined] extends [Detail]
  ? [detail?: Detail, init?: EventInit]
  : [detail: Detail, init?: EventInit];

/**
 * What setup is given under `skerry/core`. Everything done through it is undone when the element disconnects.
 *
 * @example const closeOnBlur = (ctx: Context, close: () => void) => ctx.on(window, "blur", close);
 */
export interface Context<
  Props = unknown,
  Refs = unknown,
  Details = unknown,
  Contexts = unknown,
  Added = unknown,
> {
  /** The element. */
  readonly host: SkerryElement<Props & Added, Details>;
  /** The atom of each prop: `maxItems` is `$maxItems`. */
  readonly props: { readonly [Name in keyof Props & string as `$${Name}`]: WritableAtom<Props[Name]> };
  /** The elements that `.withRefs` declared. */
  readonly refs: Readonly<Refs>;
  /** The values that `.withContexts` waited for. */
  readonly contexts: Readonly<Contexts>;
  /** Aborts at cleanup. @example fetch(url, { signal: ctx.signal }) */
  readonly signal: AbortSignal;

  /** Listens to a target, or to each of several. @example ctx.on(ctx.refs.save, "click", save) */
  on<Target extends EventTarget, Name extends keyof EventMapOf<Target>>(
    target: Target | null | undefined,
    type: Name,
    listener: Listener<Target, Name>,
    options?: AddEventListenerOptions | boolean,
  ): void;
  on<Target extends EventTarget, Name extends keyof EventMapOf<Target>>(
    targets: Iterable<Target | null | undefined>,
    type: Name,
    listener: Listener<Target, Name>,
    options?: AddEventListenerOptions | boolean,
  ): void;

  /**
   * Listens to every element inside the host that matches, now or later.
   *
   * @example ctx.delegate("li", "click", (event, row) => row.remove())
   */
  delegate<Tag extends keyof TagMap, Name extends keyof EventMapOf<TagMap[Tag]>>(
    tag: Tag,
    type: Name,
    listener: (event: EventMapOf<TagMap[Tag]>[Name], match: TagMap[Tag]) => unknown,
  ): void;
  delegate<Name extends keyof HTMLElementEventMap>(
    selector: string,
    type: Name,
    listener: (event: HTMLElementEventMap[Name], match: HTMLElement) => unknown,
  ): void;

  /** Fires a bubbling, composed, cancelable event; false if it was prevented. @example ctx.emit("bump", 1) */
  emit<Name extends keyof Emittable<Details>>(
    name: Name,
    ...rest: EmitArguments<Emittable<Details>[Name]>
  ): boolean;
  /** Dispatches an event of your own on the host, as it is. @example ctx.emit(new Event("change")) */
  emit(event: Event): boolean;

  /**
   * Runs now and on each change. A function that it returns runs before the next run, and at cleanup.
   *
   * @example ctx.effect($count, (count) => { output.value = String(count); })
   */
  effect<Value>(store: ReadableAtom<Value>, run: (value: Value) => unknown): void;
  effect<const Stores extends readonly ReadableAtom<unknown>[]>(
    stores: Stores,
    run: (...values: { -readonly [Index in keyof Stores]: StoreValue<Stores[Index]> }) => unknown,
  ): void;

  /** The first own descendant that matches; it throws if there is none. @example ctx.getElement("form") */
  getElement<Tag extends keyof TagMap>(tag: Tag): TagMap[Tag];
  getElement<Type extends Element = HTMLElement>(selector: string): Type;

  /** The own descendants that match now. @example ctx.getElements("li").length */
  getElements<Tag extends keyof TagMap>(tag: Tag): TagMap[Tag][];
  getElements<Type extends Element = HTMLElement>(selector: string): Type[];

  /** Runs `cleanup` when the element disconnects. @example ctx.onCleanup(() => observer.disconnect()) */
  onCleanup(cleanup: () => unknown): void;
}
