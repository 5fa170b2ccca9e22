import { attachValidation } from "skerry/attachments";
import { define } from "skerry/core";
import "skerry/live";
import { firstMatch, naming, optionalPart, part } from "./wiring/parts.ts";

/** The tags that have had a form. The server's answer may put a note of thanks, or nothing, in its place. */
const wired = new WeakSet<Element>();

/** Shows a form's errors beside its fields, be they its constraints' or the server's. Its child is the `<form>`. */
const Form = define("sk-form")
  .withRefs((r) => ({
    form: (host: Element, name: string) =>
      (wired.has(host)
        ? optionalPart<HTMLFormElement>(r, ["form"], firstMatch("form"))
        : part<HTMLFormElement>(r, ["form"], "a <form>", firstMatch("form")))(host, name),
  }))
  .setup((ctx) => {
    const { form } = ctx.refs;
    wired.add(ctx.host);
    if (form) naming(ctx.host, () => attachValidation(ctx, form));
  });

declare global {
  interface HTMLElementTagNameMap {
    "sk-form": InstanceType<typeof Form>;
  }
}
