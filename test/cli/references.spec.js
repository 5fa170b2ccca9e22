// Mistakes that show only once a person opens a dialog, adds a row or sends a form. Markup starts on line 2.
import { join } from "node:path";
import { dist, expect, pageWith, skerry, test } from "./support.js";

const select = (attributes, name = "city") =>
  `<sk-select ${attributes}><select name="${name}"></select></sk-select>`;
const form = (inside) => `<sk-form><form>${inside}</form></sk-form>`;
const dialog = (id, inside) => `<sk-dialog initial-focus="${id}"><dialog>${inside}</dialog></sk-dialog>`;
const rows = (row, attributes = "") =>
  `<sk-rows ${attributes}><template><div data-row>${row}</div></template><button data-add>Add</button></sk-rows>`;
const total = '<input type="hidden" name="lines-TOTAL_FORMS" value="0">';

const cases = {
  "finds two letters that changed places in a short name": [
    select('scr="/cities" mxa="2"'),
    '2:12: <sk-select> scr="/cities": no such prop. Did you mean "src"?',
    '2:26: <sk-select> mxa="2": no such prop. Did you mean "max"?',
  ],
  "finds each message that is for no field": [
    form(`<input name="email"><input name="tags[]"><input name="elements">
<p data-error-for="emial"></p>\n<p data-error-for="phone"></p>\n<p data-error-for="tags"></p>\n<p data-eror-for="email"></p>`),
    '3:4: <p> data-error-for="emial": no field of the form has that name. Did you mean "email"?',
    '4:4: <p> data-error-for="phone": no field of the form has that name',
    '5:4: <p> data-error-for="tags": no field of the form has that name. Did you mean "tags[]"?',
    '6:4: <p> data-eror-for="email": no such attribute. Did you mean "data-error-for"?',
  ],
  "accepts messages for the form, for fields elsewhere, and for a schema's own keys": [
    `<sk-form><form id="f"><p data-error-for=""></p><p data-error-for="far"></p><p data-error-for="later"></p>
      <template><input name="later"></template></form></sk-form><input form="f" name="far">
      <form><input name="a"><p data-error-for="total"></p></form>`,
  ],
  "finds a select that depends on no field of its form": [
    `<form><input name="country"><input name="lines[0][region]">
${select('depends-on="region, contry"')}\n${select('depends-on="regoin"')}\n${select('depends-on="zone"')}</form>
<form><input name="zone"></form>`,
    '3:12: <sk-select> depends-on="region, contry": no field of the form is named "contry". Did you mean "region, country"?',
    '4:12: <sk-select> depends-on="regoin": no field of the form is named "regoin". Did you mean "region"?',
    '5:12: <sk-select> depends-on="zone": no field of the form is named "zone"',
  ],
  "finds a bad initial focus, once, in closed and open dialogs": [
    `${dialog("nmae", '<input id="name">')}\n${dialog("email", '<input id="id_email" name="email">')}
${dialog("title", '<h2 id="title">A</h2>')}
${dialog("gone", "<button>OK</button>").replace(">", " open>")}`,
    '2:12: <sk-dialog> initial-focus="nmae": expected the id of an element in the dialog. Did you mean "name"?',
    '3:12: <sk-dialog> initial-focus="email": expected the id of an element in the dialog. Did you mean "id_email"?',
    '4:12: <sk-dialog> initial-focus="title": <h2> cannot take the focus; give it tabindex="-1"',
    '5:12: <sk-dialog> initial-focus="gone": expected the id of an element in the dialog',
  ],
  "accepts an initial focus that is there, or in content that is loaded later": [
    `${dialog("#a", '<h2 id="a" tabindex="-1">A</h2>')}${dialog("name", "")}
      ${dialog("name", '<turbo-frame id="frame">Loading</turbo-frame>')}
      <button hx-get="/edit" hx-target="#slot"></button>${dialog("name", '<p id="slot">Loading</p>')}`,
  ],
  "finds the mistakes in a row that is yet to be added, as the template spells them": [
    form(
      total +
        rows(`<input name="lines-__prefix__-qty">
<p data-error-for="lines-__prefix__-qyt"></p>\n${select('depends-on="kind" min-length="x"', "lines-__prefix__-item")}
<sk-select></sk-select>\n<x-nowhere></x-nowhere>\n<button data-remvoe></button>`),
    ),
    '3:4: <p> data-error-for="lines-__prefix__-qyt": no field of the form has that name. Did you mean "lines-__prefix__-qty"?',
    '4:12: <sk-select> depends-on="kind": no field of the form is named "kind"',
    '4:30: <sk-select> min-length="x": expected a number',
    "5:1: <sk-select>: expected a <select> inside it, found none",
    "6:1: <x-nowhere>: never defined",
    '7:9: <button> data-remvoe: no such attribute. Did you mean "data-remove"?',
  ],
  "finds a mistake in a nested row": [
    form(
      rows(
        `<input name="a[NEW_RECORD][b]">${rows('<input name="a[NEW_RECORD][c][INNER][qty]">\n<p data-error-for="a[NEW_RECORD][c][INNER][qyt]"></p>', 'token="INNER"')}`,
      ),
    ),
    '3:4: <p> data-error-for="a[NEW_RECORD][c][INNER][qyt]": no field of the form has that name. Did you mean "a[NEW_RECORD][c][INNER][qty]"?',
  ],
  "accepts good rows, in a table and at their limit, and toasts": [
    `${form(`${total}<input name="currency"><sk-rows max="0"><table><tbody><template><tr data-row><td>
      <input name="lines-__prefix__-kind"><p data-error-for="lines-__prefix__-kind"></p>
      ${select('depends-on="kind currency"', "lines-__prefix__-item")}<x-line index="__prefix__"></x-line>
      <button data-remove>Remove</button></td></tr></template></tbody></table><button data-add>Add</button></sk-rows>`)}
      <sk-toasts duration="0"><p data-kind="success">Saved.</p></sk-toasts>`,
  ],
  "finds bad attributes in any other template, but not placeholders or what a script adds": [
    `<template>\n<x-line index="1,5"></x-line>\n<x-line indx="1"></x-line>\n<sk-selct></sk-selct>
      <x-line index="{{ n }}"></x-line><x-line index=""></x-line><sk-select></sk-select><x-later></x-later></template>`,
    '3:9: <x-line> index="1,5": expected a number. Did you mean "1.5"?',
    '4:9: <x-line> indx="1": no such prop. Did you mean "index"?',
    '5:1: <sk-selct>: never defined. Did you mean "sk-select"?',
  ],
  "finds a set of rows with no template": [
    "<sk-rows><button data-add></button></sk-rows>",
    expect.stringMatching(/^2:1: <sk-rows>: .*expected a <template>/),
  ],
};

const app = `import "./skerry/elements.js";
  import { define } from "./skerry/core.js";
  define("x-line").withProps((p) => ({ index: p.number() })).setup(() => {});`;

for (const build of ["browser", "browser-dev"]) {
  test(`prints the right lines for each case, with dist/${build}`, async ({ folder }) => {
    const pages = Object.values(cases).map(([markup], index) => [`${index}.html`, pageWith(markup)]);
    const cwd = folder({
      ...Object.fromEntries(pages),
      "app.js": app,
      skerry: { copyOf: join(dist, build) },
    });
    const { lines, stderr } = await skerry(["check", ".", "--allow-tag", "turbo-*"], { cwd });
    expect(stderr).toBe("");
    for (const [index, [name, [, ...expected]]] of Object.entries(cases).entries()) {
      const own = lines.filter((line) => line.startsWith(`${index}.html`));
      expect
        .soft(
          own.map((line) => line.replace(/^\d+\.html:/, "")),
          name,
        )
        .toEqual(expected);
    }
  });
}
