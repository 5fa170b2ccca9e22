import { attachValidation } from "skerry/attachments";
import { define } from "skerry/core";
import "skerry/live";
import { firstMatch, naming, part } from "./wiring/parts.ts";

/** Shows what a form's constraints refuse beside its fields. Its child is the `<form>`. */
const Form = define("sk-form")
  .withRefs((r) => ({
    form: part<HTMLFormElement>(r, ["form"], "a <form>", firstMatch("form")),
  }))
  .setup((ctx) => {
    naming(ctx.host, () => attachValidation(ctx, ctx.refs.form));
  });

declare global {
  interface HTMLElementTagNameMap {
    "sk-form": InstanceType<typeof Form>;
  }
}
