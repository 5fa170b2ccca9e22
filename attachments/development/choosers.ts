// The checks of the attachments that choose among options.
import { checked } from "../../src/development/checks/check.ts";
import * as is from "../../src/development/checks/rules.ts";
import * as production from "../index.ts";
import { ctx, part, words } from "./rules.ts";

export const attachCombobox = checked("attachCombobox", production.attachCombobox, {
  ctx,
  input: part("the input element"),
  listbox: part("the listbox element"),
  options: is.settings<production.ComboboxOptions>({
    $value: is.writableStore,
    filter: {
      ...is.callback,
      expected: "a function or false",
      mend: () => "Leave it out for the usual filter.",
    },
  }),
});

export const attachListbox = checked("attachListbox", production.attachListbox, {
  ctx,
  listbox: part("the listbox element"),
  options: is.settings<production.ListboxOptions>({ $value: is.writableStore, multiple: is.flag }),
});

export const attachSelect = checked("attachSelect", production.attachSelect, {
  ctx,
  select: part("a <select>"),
  options: is.settings<production.SelectOptions>({
    src: {
      ...is.text,
      expected: "a URL",
      accepts: (value) => typeof value === "string" || value instanceof URL,
    },
    param: words,
    minLength: is.amount("a number"),
    placeholder: words,
    create: is.flag,
    dependsOn: { ...is.text, expected: "names with spaces between them" },
    clearable: is.flag,
    max: is.amount("a number"),
    noResultsText: words,
    loadingText: words,
    errorText: words,
    moreText: words,
    searchText: words,
    removeText: words,
    createText: words,
    clearText: words,
    maxText: words,
    addedText: words,
    removedText: words,
  }),
});
