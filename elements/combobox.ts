import { attachCombobox } from "skerry/attachments";
import { define } from "skerry/core";
import "skerry/live";
import { firstMatch, naming, part } from "./wiring/parts.ts";

const field = "input:not([type=hidden])";

/** The first list after the field. A form helper's list of errors is not it. */
function findList(_children: Element[], host: Element): Element | undefined {
  const all = [
    ...host.querySelectorAll(`${field},[role=listbox],datalist,:is(ul,ol,menu):not([class*=error])`),
  ];
  const after = all.slice(all.findIndex((element) => element.matches(field)) + 1);
  return after.find(({ role }) => role === "listbox") ?? after.find((element) => !element.matches(field));
}

/** A text field with suggestions. Its children are the field and a list. */
const Combobox = define("sk-combobox")
  .withProps((p) => ({
    /** Whether typing narrows the list. Turn it off when the server does that. */
    filter: p.boolean(true),
  }))
  .withRefs((r) => ({
    input: part<HTMLInputElement>(r, ["input"], "a text field", firstMatch(field)),
    list: part(r, ["list", "listbox"], "a list of suggestions after the field", findList),
  }))
  .setup((ctx) => {
    const { input, list } = ctx.refs;
    // The browser shows a <datalist> by itself.
    if (list.matches("datalist")) return;
    naming(ctx.host, () => attachCombobox(ctx, input, list, { filter: ctx.host.filter && undefined }));
  });

declare global {
  interface HTMLElementTagNameMap {
    "sk-combobox": InstanceType<typeof Combobox>;
  }
}
