import { atom, type WritableAtom } from "nanostores";
import { define } from "skerry";
import {
  attachCombobox,
  attachListbox,
  attachMenu,
  attachRovingFocus,
  attachTooltip,
  attachTypeahead,
} from "skerry/attachments";

define("x-lists")
  .withProps((p) => ({ value: p.string(), size: p.oneOf(["s", "m"]), multiple: p.boolean() }))
  .withRefs((r) => ({ list: r.one("ul"), input: r.one("input"), buttons: r.many("button") }))
  .setup((ctx) => {
    const { list, input, buttons } = ctx.refs;

    attachRovingFocus(ctx, list, buttons, {
      orientation: "grid",
      onFocus: (item, index) => item.id.at(index),
    });
    attachTypeahead(ctx, list, "li");
    // @ts-expect-error: not an orientation
    attachRovingFocus(ctx, list, "li", { orientation: "diagonal" });

    attachListbox(ctx, list).$value satisfies WritableAtom<string>;
    attachListbox(ctx, list, { $value: ctx.props.$value }).$value satisfies WritableAtom<string>;
    attachListbox(ctx, list, { $value: ctx.props.$size });
    attachListbox(ctx, list, { multiple: true }).$value satisfies WritableAtom<string[]>;
    attachListbox(ctx, list, { $value: atom<string[]>([]) }).$value satisfies WritableAtom<string[]>;
    attachListbox(ctx, list, { multiple: ctx.props.$multiple.get() }).$value.set(["a"]);
    // @ts-expect-error: several values need a list
    attachListbox(ctx, list, { multiple: true, $value: ctx.props.$value });
    // @ts-expect-error: values are text
    attachListbox(ctx, list, { $value: ctx.props.$multiple });

    attachCombobox(ctx, input, list, { filter: (option, query) => option.id === query }).$value.set("a");
    attachCombobox(ctx, input, list, { filter: false });
    // @ts-expect-error: the field must be an input
    attachCombobox(ctx, list, input);

    attachMenu(ctx, input, list, {
      onSelect: (item, event) => event.shiftKey && item.dataset.action,
    }).$open.set(true);
    // @ts-expect-error: it is open or not
    attachMenu(ctx, input, list, { $open: ctx.props.$value });

    attachTooltip(ctx, input, list, { delay: 0 }).$open satisfies WritableAtom<boolean>;
    // @ts-expect-error: milliseconds are a number
    attachTooltip(ctx, input, list, { delay: "1s" });
  });
