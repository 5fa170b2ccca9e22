import { attachDialog } from "skerry/attachments";
import { define } from "skerry/core";
import "skerry/live";
import { keepState } from "./wiring/keep-state.ts";
import { buttons, firstMatch, optionalPart, part } from "./wiring/parts.ts";
import { reflect } from "./wiring/reflect.ts";

/** The first button or link outside the dialog, else whatever comes right before it as the first child. */
const findTrigger = ([first, second]: Element[], host: Element): Element | null | undefined =>
  host.querySelector(`:is(${buttons}):not(:scope dialog *)`) ?? (second?.matches("dialog") ? first : null);

/** The element that `initial-focus` names by its id. It is asked for late, as content may be loaded later. */
function findInitialFocus(dialog: Element, id: string): HTMLElement | undefined {
  if (!id) return;
  const found = dialog.querySelector<HTMLElement>(`#${CSS.escape(id.replace(/^#/, ""))}`);
  // A dialog that is closed, or has no control yet, may be waiting for its content.
  if (found || !dialog.matches(`[open]:has(input,${buttons})`)) return found ?? undefined;
  reportError(new Error(`<sk-dialog> initial-focus="${id}": expected the id of an element in the dialog`));
}

/** A window over the page. Its children are a button and a `<dialog>`. */
const Dialog = define("sk-dialog")
  .withProps((p) => ({
    /** Whether it is open. Without it, the markup decides. */
    open: p.boolean(),
    /** Whether the rest of the page is inert while it is open. */
    modal: p.boolean(true),
    /** Whether a click outside closes it. */
    lightDismiss: p.boolean(true),
    /** The id of the element that takes the focus when it opens. */
    initialFocus: p.string(),
  }))
  .withRefs((r) => ({
    dialog: part<HTMLDialogElement>(r, ["dialog"], "a <dialog>", firstMatch("dialog")),
    // With no button it is opened by its attribute, or by an invoker elsewhere.
    trigger: optionalPart(r, ["trigger", "button"], findTrigger),
  }))
  .withEvents<{ "sk-change": { open: boolean } }>()
  .withMixin(keepState("open", { transient: true }))
  .setup((ctx) => {
    const { host, refs } = ctx;
    const attach = ($open?: typeof ctx.props.$open) =>
      attachDialog(ctx, refs.dialog, {
        $open,
        trigger: refs.trigger,
        get modal() {
          return host.modal;
        },
        get lightDismiss() {
          // With no attribute the attachment decides, which keeps an alert dialog open.
          return host.hasAttribute("light-dismiss") ? host.lightDismiss : undefined;
        },
        get initialFocus() {
          return findInitialFocus(refs.dialog, host.initialFocus);
        },
      }).$open;
    reflect(ctx, "open", ctx.props.$open, attach, (open) => ctx.emit("sk-change", { open }));
  });

declare global {
  interface HTMLElementTagNameMap {
    "sk-dialog": InstanceType<typeof Dialog>;
  }
}
