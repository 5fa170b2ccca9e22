// `skerry/attachments` under the `development` condition: each function checks its arguments first.
import { checked } from "../../src/development/checks/check.ts";
import { isFunction, isStore } from "../../src/development/checks/describe.ts";
import * as is from "../../src/development/checks/rules.ts";
import { checkMethods } from "../../src/development/ctx.ts";
import * as production from "../index.ts";
import { $open, ctx, itemsOrSelector, part, storeOf, words } from "./rules.ts";

export * from "../index.ts";
export { attachCombobox, attachListbox, attachSelect } from "./choosers.ts";

export const attachAccordion = checked("attachAccordion", production.attachAccordion, {
  ctx,
  container: part("the container element"),
  options: is.settings<production.AccordionOptions>({
    multiple: is.flag,
    $open: storeOf("an array of indexes", Array.isArray),
    onChange: is.callback,
  }),
});

export const attachDialog = checked("attachDialog", production.attachDialog, {
  ctx,
  dialog: part("a <dialog>"),
  options: is.settings<production.DialogOptions>({
    trigger: is.oneOrMany(is.optional(is.element), "an element or a list of them"),
    $open,
    modal: is.flag,
    lightDismiss: is.flag,
    initialFocus: is.element,
  }),
});

export const attachDisclosure = checked("attachDisclosure", production.attachDisclosure, {
  ctx,
  button: part("the button element"),
  panel: part("the panel element"),
  options: is.settings<production.DisclosureOptions>({ $open }),
});

export const attachFormControl = checked("attachFormControl", production.attachFormControl, {
  ctx,
  host: {
    ...part("the host element"),
    mend: (_value, { usage }) => `Write ${usage}, with ctx.host as the host.`,
  },
  $value: is.writableStore,
  options: is.settings<production.FormControlOptions<unknown>>({
    validate: is.callback,
    defaultValue: is.anything,
  }),
});

export const attachMenu = checked("attachMenu", production.attachMenu, {
  ctx,
  button: part("the button element"),
  menu: part("the menu element"),
  options: is.settings<production.MenuOptions>({ onSelect: is.callback, $open }),
});

export const attachRovingFocus = checked("attachRovingFocus", production.attachRovingFocus, {
  ctx,
  container: part("the container element"),
  items: itemsOrSelector,
  options: is.settings<production.RovingFocusOptions>({
    orientation: is.oneOf("horizontal", "vertical", "both", "grid"),
    loop: is.flag,
    onFocus: is.callback,
  }),
});

export const attachRows = checked("attachRows", production.attachRows, {
  ctx,
  container: part("the container element"),
  options: is.settings<production.RowsOptions>({
    min: is.amount("a number of rows"),
    max: is.amount("a number of rows"),
    token: is.text,
    addedText: is.text,
    removedText: is.text,
    onChange: is.callback,
  }),
});

export const attachTabs = checked("attachTabs", production.attachTabs, {
  ctx,
  tablist: part("the tab list element"),
  options: is.settings<production.TabsOptions>({
    $selected: storeOf("an index", (value) => typeof value === "number"),
    activation: is.oneOf("automatic", "manual"),
    onChange: is.callback,
  }),
});

export const attachToasts = checked("attachToasts", production.attachToasts, {
  ctx,
  container: part("the container element"),
  options: is.settings<production.ToastsOptions>({ duration: is.milliseconds, dismissText: words }),
});

export const attachTooltip = checked("attachTooltip", production.attachTooltip, {
  ctx,
  trigger: part("the trigger element"),
  tooltip: {
    ...part("the tooltip element"),
    mend: (value, call) =>
      typeof value === "string"
        ? "Put the text in an element of the markup, and pass that element."
        : is.element.mend?.(value, call),
  },
  options: is.settings<production.TooltipOptions>({ delay: is.milliseconds, $open }),
});

export const attachTypeahead = checked("attachTypeahead", production.attachTypeahead, {
  ctx,
  container: part("the container element"),
  items: itemsOrSelector,
});

export const attachValidation = checked("attachValidation", production.attachValidation, {
  ctx,
  form: part("a <form>"),
  schema: is.optional({
    ...is.schema,
    mend: (value, call) =>
      isFunction((value as production.ValidationOptions<unknown>).onSubmit)
        ? "Options come fourth: attachValidation(ctx, form, undefined, { onSubmit })."
        : is.schema.mend?.(value, call),
  }),
  options: is.settings<production.ValidationOptions<unknown>>({
    onSubmit: is.callback,
    $errors: is.writableStore,
  }),
});

export const announce = checked(
  "announce",
  production.announce,
  {
    text: {
      expected: "text",
      named: true,
      lenient: true,
      accepts: (value) => typeof value === "string" || typeof value === "number",
      mend: (value) =>
        isStore(value) ? "Pass the store's value, with .get()." : 'Write announce("Saved"), with no ctx.',
    },
    politeness: is.optional(is.oneOf("polite", "assertive")),
  },
  "",
);

export const formAssociated = checked(
  "formAssociated",
  production.formAssociated,
  {
    Base: {
      expected: "a class",
      named: true,
      accepts: isFunction,
      mend: () => "Pass it without calling it: .withMixin(formAssociated).",
    },
  },
  "",
);

export const createScope: typeof production.createScope = () => {
  const scope = production.createScope();
  checkMethods(scope.ctx);
  return scope;
};
