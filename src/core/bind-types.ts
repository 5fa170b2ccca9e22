import type { WritableAtom } from "nanostores";
import type { BindOptions } from "./bind.ts";
import type { Context as CoreContext } from "./context-types.ts";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/**
 * What setup is given. Everything done through it is undone when the element disconnects.
 *
 * @example const closeOnBlur = (ctx: Context, close: () => void) => ctx.on(window, "blur", close);
 */
export interface Context<
  Props = unknown,
  Refs = unknown,
  Details = unknown,
  Contexts = unknown,
  Added = unknown,
> extends CoreContext<Props, Refs, Details, Contexts, Added> {
  /**
   * Keeps a store and a control equal. What the person entered before the code arrived wins.
   *
   * @example ctx.bind(ctx.props.$query, ctx.refs.search)
   */
  bind<Value, Shown = string>(
    store: WritableAtom<Value>,
    control: Control | Iterable<HTMLInputElement>,
    options?: BindOptions<Value, Shown> & { prop?: undefined },
  ): void;
  bind<Value, Target extends EventTarget, Name extends keyof Target & string>(
    store: WritableAtom<Value>,
    element: Target,
    options: BindOptions<Value, Target[Name]> & { prop: Name },
  ): void;
  bind<Value, Shown>(
    store: WritableAtom<Value>,
    element: EventTarget & { value: Shown },
    options?: BindOptions<Value, Shown> & { prop?: undefined },
  ): void;
}
