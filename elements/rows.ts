import { attachRows } from "skerry/attachments";
import { define } from "skerry/core";
import "skerry/live";
import { naming } from "./wiring/parts.ts";

/** Repeating rows of a form. It holds each `[data-row]`, a `<template>` of a new one, and a `[data-add]` button. */
const Rows = define("sk-rows")
  .withProps((p) => ({
    /** The fewest rows that the person may leave. By default Django's `MIN_NUM_FORMS`. */
    min: p.number(null),
    /** The most rows. By default Django's `MAX_NUM_FORMS`. */
    max: p.number(null),
    /** What stands for the row's number in the template, if it is none of the usual ones. */
    token: p.string(),
    /** Said when a row is added. `{count}` is how many there are. */
    addedText: p.string(),
    /** Said when a row is removed. `{count}` is how many there are. */
    removedText: p.string(),
  }))
  .withEvents<{ "sk-change": { count: number } }>()
  .setup((ctx) => {
    const { host, props } = ctx;
    const { refresh } = naming(host, () =>
      attachRows(ctx, host, {
        get min() {
          return host.min;
        },
        get max() {
          return host.max;
        },
        get token() {
          return host.token;
        },
        get addedText() {
          return host.addedText;
        },
        get removedText() {
          return host.removedText;
        },
        onChange: (count) => ctx.emit("sk-change", { count }),
      }),
    );
    for (const $limit of [props.$min, props.$max]) ctx.onCleanup($limit.listen(refresh));
  });

declare global {
  interface HTMLElementTagNameMap {
    "sk-rows": InstanceType<typeof Rows>;
  }
}
