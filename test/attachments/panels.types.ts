import { atom, type WritableAtom } from "nanostores";
import { define } from "skerry";
import {
  announce,
  attachAccordion,
  attachDialog,
  attachDisclosure,
  attachFormControl,
  attachTabs,
  attachValidation,
  formAssociated,
} from "skerry/attachments";
import * as v from "valibot";

const Everything = define("x-everything")
  .withMixin(formAssociated)
  .withProps((p) => ({ open: p.boolean(), tab: p.number(), seats: p.number(1) }))
  .withRefs((r) => ({
    dialog: r.one("dialog"),
    buttons: r.many("button"),
    box: r.one("div"),
    form: r.one("form"),
  }))
  .setup((ctx) => {
    const { dialog, buttons, box, form } = ctx.refs;
    const { $open, $tab, $seats } = ctx.props;

    attachDialog(ctx, dialog, { trigger: buttons, $open }).$open satisfies WritableAtom<boolean>;
    // @ts-expect-error: not a <dialog>
    attachDialog(ctx, box);

    attachTabs(ctx, box, { $selected: $tab }).$selected satisfies WritableAtom<number>;
    // @ts-expect-error: the selection is an index
    attachTabs(ctx, box, { $selected: $open });
    // @ts-expect-error: no such activation
    attachTabs(ctx, box, { activation: "hover" });

    attachAccordion(ctx, box).$open satisfies WritableAtom<number[]>;
    // @ts-expect-error: the panel is missing
    attachDisclosure(ctx, box);

    attachValidation(ctx, form, v.object({ age: v.number() }), {
      onSubmit(data) {
        data.age satisfies number;
        // @ts-expect-error: not in the schema
        data.name;
      },
    });
    // @ts-expect-error: not a schema
    attachValidation(ctx, form, {});

    const { $disabled } = attachFormControl(ctx, ctx.host, $seats, {
      validate: (seats) => (seats > 8 ? "At most 8" : undefined),
    });
    // @ts-expect-error: the form decides
    $disabled.set(true);
    // @ts-expect-error: not the atom's type
    attachFormControl(ctx, ctx.host, $seats, { defaultValue: "1" });
    // @ts-expect-error: an object cannot be sent
    attachFormControl(ctx, ctx.host, atom({ seats: 1 }));
  });

new Everything().form satisfies HTMLFormElement | null;
new Everything().checkValidity() satisfies boolean;

// @ts-expect-error: no such politeness
announce("Saved", "rude");
