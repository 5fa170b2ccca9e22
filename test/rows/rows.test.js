import { expect } from "chai";
import "skerry/elements";
import { refresh } from "skerry/live";
import { byText, dispatchKey, expectAccessible, morph, press, type } from "../attachments/support.js";
import { captureErrors, click, mount, nextTask, until } from "../support/dom.js";

const remove = "<button data-remove>Remove</button>";
const add = "<button data-add>Add</button>";
const line = (name, more = "") =>
  `<p data-row><input aria-label="Quantity" name="${name}">${more}${remove}</p>`;
const management = (numbers, prefix = "lines") =>
  Object.entries(numbers)
    .map(([name, value]) => `<input type="hidden" name="${prefix}-${name}_FORMS" value="${value}">`)
    .join("");
const deletion = (number, more = "") =>
  `<input type="checkbox" name="lines-${number}-DELETE" hidden ${more}>`;

/** A set in a form: the rows that `row` prints for `numbers`, and its template. */
function mountRows(row, numbers, token, { attributes = "", before = "" } = {}) {
  const form = mount(`<form onsubmit="this.dataset.sent = event.submitter.textContent; return false">${before}
    <sk-rows ${attributes}>${numbers.map(row).join("")}<template>${row(token)}</template>${add}</sk-rows>
    <button>Save</button></form>`);
  const rows = () => [...form.querySelectorAll("[data-row]")];
  return {
    form,
    rows,
    host: form.querySelector("sk-rows"),
    adder: [...form.querySelectorAll("[data-add]")].at(-1),
    remover: (index) => [...rows()[index].querySelectorAll("[data-remove]")].at(-1),
    posted: () => Object.fromEntries(new FormData(form)),
  };
}

const plain = (numbers, options) => mountRows((n) => line(`lines[${n}][qty]`), numbers, "__index__", options);
const formset = (row, count, numbers) =>
  mountRows(row, [...Array(count).keys()], "__prefix__", {
    before: management({ TOTAL: count, ...numbers }),
  });
const heard = (text) =>
  until(() => [...document.querySelectorAll("[aria-live]")].some((it) => it.textContent === text));

describe("<sk-rows>", () => {
  for (const token of ["__prefix__", "NEW_RECORD", "__name__", "__index__", "$&.N"]) {
    it(`puts a number that no row has for ${token}, in attributes and text`, async () => {
      const row = (n) => line(`a[${n}][b]`, `<label for="b${n}">Line ${n}</label><input id="b${n}">`);
      const attributes = token.startsWith("$") ? `token="${token}"` : "";
      const { adder, rows } = mountRows(row, [7, 2], token, { attributes });
      await click(adder);
      expect(document.activeElement.name).to.equal("a[8][b]");
      expect(rows()[2].querySelector("#b8").labels[0].textContent).to.equal("Line 8");
    });
  }

  it("never gives a removed row's number to a new one, even in a copy of the page", () => {
    const { form, remover } = plain([0, 1]);
    remover(1).click();
    const copy = mount(form.outerHTML);
    byText("Add", copy).click();
    expect([...new FormData(copy).keys()]).to.eql(["lines[0][qty]", "lines[2][qty]"]);
  });

  it("adds to the table body that the template stands in", () => {
    const host = mount(`<sk-rows><table><tbody><template>
      <tr data-row><td><input name="qty[]"></td></tr></template></tbody></table>${add}</sk-rows>`);
    byText("Add").click();
    expect(host.querySelector("tbody").rows.length).to.equal(1);
  });

  it("leaves Enter in a field to the form's own button", async () => {
    const { form, adder, rows } = plain([0]);
    await click(adder);
    await press("Enter");
    expect([form.dataset.sent, rows().length]).to.eql(["Save", 2]);
  });

  it("moves the focus to the next row, the one before, and then the add button", async () => {
    const { remover, adder, rows } = plain([0, 1, 2]);
    const [first, , last] = rows();
    remover(1).focus();
    for (const next of [last, first, adder]) {
      await press("Enter");
      expect(next.contains(document.activeElement)).to.equal(true);
    }
  });

  it("announces and reports each change", async () => {
    const attributes = `added-text="Neu, jetzt {count}" removed-text="Entfernt"`;
    const { form, adder, remover } = plain([0], { attributes });
    const counts = [];
    form.addEventListener("sk-change", ({ detail }) => counts.push(detail.count));
    adder.click();
    remover(0).click();
    await heard("Neu, jetzt 2");
    await heard("Entfernt");
    expect(counts).to.eql([2, 1]);
    await expectAccessible(form);
  });

  it("removes one row for a double click", async () => {
    const { remover, rows } = plain([0, 1, 2]);
    for (const detail of [1, 2]) remover(0).dispatchEvent(new MouseEvent("click", { detail, bubbles: true }));
    expect(rows().length).to.equal(2);
  });

  it("does not send the form for an Enter that is still held down", async () => {
    const { adder } = plain([]);
    adder.focus();
    await press("Enter");
    expect(dispatchKey(document.activeElement, "Enter", { repeat: true })).to.equal(false);
  });

  it("refuses at its limits, which attributes can change", () => {
    const { host, adder, remover, rows } = plain([0], { attributes: `min="1" max="2"` });
    const refused = () => [remover(0), adder].map((button) => button.ariaDisabled);
    remover(0).click();
    expect(refused()).to.eql(["true", null]);
    adder.click();
    adder.click();
    expect([rows().length, ...refused()]).to.eql([2, null, "true"]);
    host.max = 3;
    expect(refused()).to.eql([null, null]);
  });

  it("wires Skerry's tags in a new row", async () => {
    const row = (n) => `<p data-row><label for="p${n}">Port</label>
      <sk-select><select id="p${n}" name="p[${n}]"><option></option><option>Oban</option></select></sk-select></p>`;
    const { adder, posted } = mountRows(row, [], "__index__");
    await click(adder);
    await type("ob");
    await click(await until(() => document.querySelector("[role=option]")));
    expect(posted()).to.eql({ "p[0]": "Oban" });
  });

  for (const inner of ["__line__", "__prefix__"]) {
    it(`nests, with ${inner} as the inner token`, () => {
      const row = (n) => `<div data-row><input name="lines-${n}-name">
        <sk-rows token="${inner}">${management({ TOTAL: 0 }, `lines-${n}-lines`)}
        <template>${line(`lines-${n}-lines-${inner}-qty`)}</template><button data-add>More</button></sk-rows>
        ${remove}</div>`;
      const { adder, remover, posted } = formset(row, 1);
      adder.click();
      for (const _ of [1, 2]) byText("More").click();
      remover(0).click();
      byText("More").click();
      remover(1).click();
      expect(posted()).to.eql({
        "lines-TOTAL_FORMS": "1",
        "lines-0-name": "",
        "lines-0-lines-TOTAL_FORMS": "2",
        "lines-0-lines-0-qty": "",
        "lines-0-lines-1-qty": "",
      });
    });
  }

  it("says what is missing", () => {
    const errors = captureErrors();
    mount(`<sk-rows>${add}<template><p></p></template></sk-rows>`);
    plain([0], { attributes: `token="ROW"` });
    expect(errors[0]).to.contain(
      "<sk-rows> attachRows: expected a <template> with a data-row in it, found none",
    );
    expect(errors[1]).to.contain(
      `<sk-rows> attachRows: expected the token "ROW" in the <template>, found none`,
    );
  });
});

describe("a row of <sk-rows> with a deletion field", () => {
  const strict = `<textarea required></textarea><select required><option></option></select>
    <input type="radio" name="r" required><input type="email" value="no"><input type="hidden" name="id" value="4">`;
  const saved = (more) => formset((n) => line(`lines-${n}-qty`, deletion(n, more) + strict), 1);

  it("is hidden and posted, and nothing in it blocks the submit", async () => {
    const { form, remover, rows, posted } = saved();
    mount("<style>[data-row] { display: flex !important }</style>");
    await click(remover(0));
    await click(byText("Save"));
    expect([rows()[0].checkVisibility(), form.dataset.sent]).to.eql([false, "Save"]);
    expect(posted()).to.eql({ "lines-TOTAL_FORMS": "1", "lines-0-qty": "", "lines-0-DELETE": "on", id: "4" });
  });

  it("starts hidden when the server sends it back", () => {
    const { form, rows } = saved("checked");
    expect([rows()[0].checkVisibility(), form.checkValidity()]).to.eql([false, true]);
  });

  it("does not block the submit when a field in it turns invalid later", () => {
    const { form } = saved("checked");
    const field = form.elements["lines-0-qty"];
    field.required = true;
    field.dispatchEvent(new Event("change", { bubbles: true }));
    expect(form.checkValidity()).to.equal(true);
  });

  it("comes back whole when its field is unticked", () => {
    const { form, remover, rows } = saved();
    remover(0).click();
    form.elements["lines-0-DELETE"].click();
    expect([rows()[0].checkVisibility(), form.querySelector(":disabled")]).to.eql([true, null]);
  });

  it("is posted as it is seen after a reset and in a copy", () => {
    const { form, remover } = saved();
    const agrees = (it) =>
      it.querySelector("[data-row]").checkVisibility() !== new FormData(it).has("lines-0-DELETE");
    remover(0).click();
    form.reset();
    expect([agrees(form), agrees(mount(form.outerHTML))]).to.eql([true, true]);
  });

  it("comes back when a morph sends its field unset, since it may be another record by then", async () => {
    const { form, remover, rows, posted } = saved();
    const sent = form.outerHTML;
    remover(0).click();
    morph(form, sent);
    refresh(form);
    await until(() => rows()[0].checkVisibility() && !posted()["lines-0-DELETE"]);
  });

  it("stays in sight when it has only the checkbox", () => {
    const { rows } = formset(
      (n) => `<p data-row><input type="checkbox" name="lines-${n}-DELETE" checked></p>`,
      1,
    );
    expect(rows()[0].checkVisibility()).to.equal(true);
  });
});

describe("<sk-rows> around a Django formset", () => {
  const row = (
    n,
  ) => `<div data-row id="row-${n}"><b>Line ${n}</b><label for="id_lines-${n}-qty">Quantity</label>
    <input id="id_lines-${n}-qty" name="lines-${n}-qty" value="2"><input type="file" name="lines-${n}-scan">
    <input type="radio" name="lines-${n}-size" value="s"><input type="radio" name="lines-${n}-size" value="l">
    <textarea name="lines-${n}-note">lines-2-note</textarea>${remove}</div>`;

  it("renumbers as the server would print, and loses no text, file or choice", () => {
    const { form, rows, remover, posted } = formset(row, 12);
    const transfer = new DataTransfer();
    transfer.items.add(new File(["x"], "scan.txt"));
    form.elements["lines-2-scan"].files = transfer.files;
    form.elements["lines-2-qty"].value = "7";
    form.elements["lines-1-size"].value = "s";
    form.elements["lines-2-size"].value = "l";
    remover(0).click();
    const data = posted();
    expect([data["lines-TOTAL_FORMS"], data["lines-1-qty"], data["lines-1-scan"].name]).to.eql([
      "11",
      "7",
      "scan.txt",
    ]);
    expect([data["lines-0-size"], data["lines-1-size"]]).to.eql(["s", "l"]);
    const markup = (set) => set.map((it) => it.outerHTML);
    expect(markup(rows())).to.eql(markup(formset(row, 11).rows()));
  });

  it("counts a removed row against no limit", () => {
    const set = formset((n) => line(`lines-${n}-qty`, deletion(n)), 2, { MIN_NUM: 1, MAX_NUM: 2 });
    expect(set.adder.ariaDisabled).to.equal("true");
    set.remover(0).click();
    expect([set.adder.ariaDisabled, set.remover(1).ariaDisabled]).to.eql([null, "true"]);
    set.adder.click();
    expect([document.activeElement.name, set.posted()["lines-TOTAL_FORMS"]]).to.eql(["lines-2-qty", "3"]);
  });

  it("follows a row that a swap takes out, with the count of those that the server sent", async () => {
    const { rows, posted } = formset(row, 3, { INITIAL: 2 });
    rows()[0].remove();
    await nextTask();
    expect(posted()).to.include({ "lines-TOTAL_FORMS": "2", "lines-INITIAL_FORMS": "1", "lines-1-qty": "2" });
  });

  it("minds the fields beside a row, and the rows outside the set", () => {
    const beside = (n) =>
      `<input type="hidden" name="lines-${n}-id" value="id${Number(n) || ""}">${line(`lines-${n}-qty`)}`;
    const before = `${management({ TOTAL: 3 })}<input name="lines-0-id" value="id0">`;
    const { remover, posted } = mountRows(beside, [1, 2], "__prefix__", { before });
    remover(0).click();
    expect(posted()).to.eql({
      "lines-TOTAL_FORMS": "2",
      "lines-0-id": "id0",
      "lines-1-id": "id2",
      "lines-1-qty": "",
    });
  });

  it("mends a total that the browser restored without its rows", () => {
    expect(formset(row, 1, { TOTAL: 4 }).posted()["lines-TOTAL_FORMS"]).to.equal("1");
  });
});
