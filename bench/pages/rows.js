// A table with one widget in each row, for the benchmark and for the test that counts what such a page costs.
import { repeat } from "../markup.js";

/** The `markup` of each ready-made tag in a row, and what matches once in each row that has `started`. */
export const tags = {
  accordion: {
    markup: () => `<sk-accordion><h2><button>Booking</button></h2><div hidden>Only with a car.</div>
      <h2><button>Storms</button></h2><div hidden>We stay in port.</div></sk-accordion>`,
    started: "h2:first-child > [aria-expanded]",
  },
  combobox: {
    markup: (row) => `<sk-combobox><input aria-label="Port" name="port-${row}">
      <ul hidden><li>Bergen</li><li>Oban</li><li>Tórshavn</li></ul></sk-combobox>`,
    started: "[role=combobox]",
  },
  dialog: {
    markup: () => `<sk-dialog><button>Rename</button><dialog><h2>Rename</h2>
      <form method="dialog"><button>Done</button></form></dialog></sk-dialog>`,
    started: "[aria-haspopup]",
  },
  disclosure: {
    markup: () =>
      "<sk-disclosure><button>Fare</button><div hidden>A seat, and one bicycle.</div></sk-disclosure>",
    started: "[aria-expanded]",
  },
  form: {
    markup: () =>
      `<sk-form><form><input aria-label="Seats" name="seats" required> <button>Save</button></form></sk-form>`,
    started: "form[novalidate]",
  },
  menu: {
    markup: () => `<sk-menu><button>Actions</button><ul hidden><li><button>Copy</button></li>
      <li><a href="/print">Print</a></li><li><button>Delete</button></li></ul></sk-menu>`,
    started: "[aria-haspopup]",
  },
  rows: {
    markup: (row) => `<sk-rows><p data-row><input aria-label="Seats" name="lines${row}[0][seats]">
      <button data-remove>Remove</button></p><template><p data-row>
      <input aria-label="Seats" name="lines${row}[__index__][seats]"> <button data-remove>Remove</button></p></template>
      <button data-add>Add</button></sk-rows>`,
    started: "sk-rows:defined",
  },
  select: {
    markup: (row) => `<sk-select><select aria-label="Port" name="port-${row}">
      <option>Bergen</option><option>Oban</option><option>Tórshavn</option></select></sk-select>`,
    started: "[role=combobox]",
  },
  tabs: {
    markup: () => `<sk-tabs><div aria-label="Crossing"><button>Times</button><button>Fares</button></div>
      <section>07:40</section><section hidden>9 euros</section></sk-tabs>`,
    started: "[role=tablist]",
  },
  toasts: {
    markup: () => "<sk-toasts></sk-toasts>",
    started: "sk-toasts:defined",
  },
  toolbar: {
    markup: () => `<sk-toolbar aria-label="Order"><button>Copy</button><button>Print</button>
      <button>Delete</button></sk-toolbar>`,
    started: `[tabindex="0"]`,
  },
  tooltip: {
    markup: () => "<sk-tooltip><button>Save</button><span hidden>Keeps a draft</span></sk-tooltip>",
    started: "[role=tooltip]",
  },
};

/** The table, after some controls that have nothing to do with it. */
export const tableOf = (count, markup) => `
  <header><input id="first" aria-label="First"> <input id="second" aria-label="Second"> <output id="swapped"></output></header>
  <main><table><tbody>${repeat(count, (row) => `<tr><td>Order ${row}</td><td>${markup(row)}</td></tr>`)}</tbody></table></main>`;

/** A key, a click, a Tab each way and a swap, all outside the table of a Playwright page. */
export async function actElsewhere(page, { x, y }) {
  await page.mouse.click(x + 5, y + 5);
  for (const key of ["a", "Tab", "Shift+Tab"]) await page.keyboard.press(key);
  await page.evaluate(() => {
    const target = document.getElementById("swapped");
    target.innerHTML = "<b>Saved</b>";
    for (const type of ["htmx:afterSwap", "htmx:afterSettle"])
      target.dispatchEvent(new CustomEvent(type, { bubbles: true, detail: { target, elt: target } }));
  });
}
