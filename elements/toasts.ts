import { attachToasts } from "skerry/attachments";
import { define } from "skerry/core";
import "skerry/live";

/** Flash messages. Each child element is one, whenever it arrives. */
const Toasts = define("sk-toasts")
  .withProps((p) => ({
    /** Milliseconds that a message shows. With 0, it stays until it is dismissed. */
    duration: p.number(6000),
    /** The name of the button that dismisses a message. */
    dismissText: p.string(),
  }))
  .setup((ctx) => {
    const { host } = ctx;
    const { refresh } = attachToasts(ctx, host, {
      get duration() {
        return host.duration;
      },
      get dismissText() {
        return host.dismissText;
      },
    });
    for (const $prop of Object.values(ctx.props)) ctx.onCleanup($prop.listen(refresh));
  });

declare global {
  interface HTMLElementTagNameMap {
    "sk-toasts": InstanceType<typeof Toasts>;
  }
}
