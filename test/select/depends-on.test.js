import { expect } from "chai";
import "skerry/elements/select";
import { press, type } from "../attachments/support.js";
import { captureConsole, click, mount } from "../support/dom.js";
import { choose } from "../twins/harness.js";
import { holdRequests, optionsOf, viewOf } from "./support.js";

const country = (name, ...labels) =>
  `<select name="${name}" aria-label="Country">${optionsOf(...labels, "SE")}</select>`;
const city = (name = "city", names = "country", attributes = "") =>
  `<sk-select src="/cities" depends-on="${names}"><select name="${name}" aria-label="City" ${attributes}>
    <option value="">---</option><option value="7" selected>Bergen</option></select></sk-select>`;

function mountForm(markup) {
  const form = mount(`<form>${markup}</form>`);
  const changed = [];
  form.addEventListener("change", ({ target }) => changed.push(target.name));
  return { form, changed, cities: [...form.querySelectorAll("sk-select[depends-on]")].map(viewOf) };
}

/** The query of a search for "o". */
async function queryOf(view) {
  const requests = holdRequests();
  await click(view.input);
  await type("o");
  const { url } = await requests.for("o");
  await press("Escape");
  return decodeURIComponent(url.search);
}

describe("<sk-select depends-on>", () => {
  it("sends what each field would post", async () => {
    const { cities } = mountForm(`${country("country", "NO")}
      <input type="radio" name="size" value="town"><input type="radio" name="size" value="city" checked>
      <input type="checkbox" name="port"><input name="zip" value="50">
      <select name="seas[]" multiple><option selected>North<option>Red<option selected>Irish</select>
      ${city("city", "country, size port zip seas[]")}`);
    expect(await queryOf(cities[0])).to.equal("?q=o&country=NO&size=city&zip=50&seas[]=North&seas[]=Irish");
  });

  const rowNames = {
    Django: (row, name) => `lines-${row}-${name}`,
    Rails: (row, name) => `order[lines_attributes][${row}][${name}]`,
    "unnumbered rows": (_, name) => `lines[][${name}]`,
  };
  for (const [style, nameOf] of Object.entries(rowNames)) {
    it(`goes by its own row's field, as named by ${style}`, async () => {
      const row = (number, code) =>
        `<div><p>${country(nameOf(number, "country"), code)}</p>
        <p>${country(nameOf(number, "billing_country"), "US")}${city(nameOf(number, "city"))}</p></div>`;
      const { form, cities } = mountForm(country("country", "DK") + row(0, "NO") + row(1, "IS"));
      expect(await queryOf(cities[1])).to.equal("?q=o&country=IS");
      const fields = form.querySelectorAll("[aria-label=Country]");
      for (const index of [0, 2, 3]) choose(fields[index], "SE");
      expect(cities.map((each) => each.values())).to.deep.equal([["7"], [""]]);
    });
  }

  it("takes no field of another form, and says that it has none", async () => {
    const warnings = captureConsole("warn");
    const root = mount(`<div><form>${country("country", "NO")}</form><form>${city()}</form></div>`);
    expect(await queryOf(viewOf(root))).to.equal("?q=o");
    expect(warnings).to.deep.equal([
      'attachSelect: <select name="city"> src="/cities": depends on "country", found no such field',
    ]);
  });

  it("clears down a chain with one change each, before the form hears of the cause", async () => {
    const { form, changed, cities } = mountForm(
      country("country", "NO") + city("region") + city("city", "region country", "multiple"),
    );
    choose(form.country, "SE");
    expect(changed).to.deep.equal(["city", "region", "country"]);
    expect([cities[0].input.value, cities[1].chips()]).to.deep.equal(["", []]);
    choose(form.country, "NO");
    expect(changed.slice(3)).to.deep.equal(["country"]);
  });

  it("stops offering the old choice, until a reset brings it back", async () => {
    const { form, cities } = mountForm(country("country", "NO") + city());
    choose(form.country, "SE");
    await click(cities[0].input);
    expect(cities[0].offered()).to.deep.equal(["---"]);
    form.reset();
    await cities[0].shows("Bergen");
    await click(cities[0].input);
    expect(cities[0].offered()).to.deep.equal(["---", "Bergen"]);
  });

  it("stays empty through further changes, with no empty option or no option at all", () => {
    const bare = (name, options) =>
      `<sk-select src="/cities" depends-on="country"><select name="${name}">${options}</select></sk-select>`;
    const { form, changed } = mountForm(
      country("country", "NO") + bare("city", "<option>Oslo") + bare("quay", ""),
    );
    for (const code of ["SE", "NO"]) choose(form.country, code);
    expect(changed).to.deep.equal(["city", "country", "country"]);
    expect(`${new URLSearchParams(new FormData(form))}`).to.equal("country=NO&city=");
  });

  it("can be set later", () => {
    const { form, cities } = mountForm(country("country", "NO") + city("city", ""));
    form.querySelector("sk-select").dependsOn = "country";
    choose(form.country, "SE");
    expect(cities[0].values()).to.deep.equal([""]);
  });

  it("follows a field that is itself searchable, and names that are renumbered", async () => {
    const { form, cities } = mountForm(
      `<sk-select>${country("lines-3-country", "NO")}</sk-select>${city("lines-3-city")}`,
    );
    for (const select of form.querySelectorAll("select")) select.name = select.name.replace("3", "2");
    await viewOf(form).choose("SE");
    expect(cities[0].values()).to.deep.equal([""]);
    expect(await queryOf(cities[0])).to.equal("?q=o&country=SE");
  });
});
