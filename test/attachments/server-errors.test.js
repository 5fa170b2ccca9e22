// A form that arrives with the server's errors. `answers-table.spec.js` has the same with htmx and Turbo.
import { expect } from "chai";
import { define } from "skerry";
import { attachTabs } from "skerry/attachments";
import "skerry/elements";
import { click, mount, nextFrame, nextTask, uniqueTag, until } from "../support/dom.js";
import { byText, press, textsOf, type } from "./support.js";

const city = (more = "") => `<input name="city" id="city" aria-label="City" ${more}>`;

/** Each server's markup for a refused field. */
const refusals = {
  "Django 5.2": `<div><ul class="errorlist" id="city_error"><li>Unknown</li></ul>${city('aria-invalid="true" aria-describedby="city_error"')}</div>`,
  "Django 4.2": `<ul class="errorlist"><li>Unknown</li></ul><p>${city()}</p>`,
  Rails: `<div class="field_with_errors">${city()}</div>`,
  Laravel: `${city('class="is-invalid"')}<div class="alert alert-danger">Unknown</div>`,
  Bootstrap: `<div>${city('class="form-control is-invalid"')}<div class="invalid-feedback">Unknown</div></div>`,
  "Bootstrap's input group": `<div class="input-group">${city('class="is-invalid"')}<button type="button">Map</button><div class="invalid-feedback">Unknown</div></div>`,
  "data-error-for": `${city()}<p data-error-for="city">Unknown</p>`,
};

const inTabs = (inner) => `<sk-tabs><div><button>Boat</button><button>Port</button></div>
  <section><input name="boat" aria-label="Boat"></section><section hidden>${inner}</section></sk-tabs>`;
const inForm = (inner) =>
  `<sk-form><form onsubmit="return false">${inner}<button>Save</button></form></sk-form>`;
const focusedName = () => document.activeElement.name;
const selectedTab = () => document.querySelector("[aria-selected=true]").textContent;
const settle = () => nextFrame().then(nextTask);

describe("a form that starts with the server's errors", () => {
  for (const [server, field] of Object.entries(refusals)) {
    it(`opens all around the field and focuses it, then lets it be mended: ${server}`, async () => {
      const host = mount(
        inForm(
          inTabs(`<sk-accordion><h2><button>More</button></h2><div hidden><details><summary>Yet more</summary>
            ${field}</details></div></sk-accordion>`),
        ),
      );
      await until(() => focusedName() === "city");
      const input = document.activeElement;
      expect([selectedTab(), input.ariaInvalid]).to.eql(["Port", "true"]);
      if (server !== "Rails")
        expect(document.getElementById(input.getAttribute("aria-describedby")).textContent).to.equal(
          "Unknown",
        );
      await type("Oban");
      expect(host.querySelector("[aria-invalid],.is-invalid,.field_with_errors")).to.equal(null);
      expect(host.textContent).not.to.include("Unknown");
    });
  }

  it("opens the tab without <sk-form> too", () => {
    mount(`<form>${inTabs(refusals.Rails)}</form>`);
    expect(selectedTab()).to.equal("Port");
  });

  it("waits for tabs whose code comes later", async () => {
    const tag = uniqueTag();
    mount(inForm(inTabs(refusals["data-error-for"]).replaceAll("sk-tabs", tag)));
    await settle();
    define(tag, (ctx) => void attachTabs(ctx, ctx.host.firstElementChild));
    await until(() => focusedName() === "city");
  });

  it("focuses a message about the whole form when no field has one", async () => {
    mount(inForm(`<ul class="errorlist nonfield"><li>Sold out</li></ul>${city("autofocus")}`));
    await until(() => document.activeElement.textContent === "Sold out");
  });

  it("passes over a row that was removed", async () => {
    const row = `<p data-removed hidden><input name="lines-0-qty" aria-invalid="true"></p>`;
    mount(inForm(inTabs(refusals.Rails).replace("<section>", `<section>${row}`)));
    await until(() => focusedName() === "city");
  });

  it("takes the focus from the first control of a dialog that opens with it", async () => {
    mount(`<sk-dialog open><dialog>${inForm(inTabs(refusals.Bootstrap))}</dialog></sk-dialog>`);
    await until(() => focusedName() === "city");
  });

  it("leaves the focus with the first of two such forms", async () => {
    mount(`<div>${inForm(refusals.Rails)}${inForm(refusals.Rails.replaceAll("city", "town"))}</div>`);
    await settle();
    expect(focusedName()).to.equal("city");
  });

  it("shows the error, and leaves the focus with someone who is typing elsewhere", async () => {
    const page = mount(`<div><input name="search"></div>`);
    await click(page.firstChild);
    page.insertAdjacentHTML("beforeend", inForm(inTabs(refusals["data-error-for"])));
    await until(() => selectedTab() === "Port");
    await settle();
    expect(focusedName()).to.equal("search");
  });

  it("keeps the tab that was chosen since, in a cached copy", async () => {
    const host = mount(inForm(inTabs(refusals["Django 5.2"])));
    await until(() => focusedName() === "city");
    await click(byText("Boat"));
    host.replaceWith(host.cloneNode(true));
    await settle();
    expect([selectedTab(), document.activeElement.localName]).to.eql(["Boat", "body"]);
  });

  it("takes no error from Bootstrap's message beside a good field", async () => {
    const host = mount(
      inForm(
        `${city('aria-describedby="city-error"')}<div id="city-error" class="invalid-feedback">Needed</div>`,
      ),
    );
    await settle();
    expect([host.querySelector("[aria-invalid]"), focusedName()]).to.eql([null, undefined]);
  });
});

describe("an error that is swapped into a running form", () => {
  function setUp() {
    const host = mount(`<div><input name="search">${inForm(inTabs(city()))}</div>`);
    const refuse = () => {
      host.querySelector("section + section").innerHTML = refusals["Django 5.2"];
    };
    return { host, refuse, boat: host.querySelector("[name=boat]") };
  }

  it("gets the focus each time that the person has sent the form", async () => {
    const { refuse, boat } = setUp();
    for (const _round of [1, 2]) {
      await click(byText("Boat"));
      await click(boat);
      await press("Enter");
      refuse();
      await until(() => focusedName() === "city");
    }
  });

  it("does not close the tab in which the person is typing", async () => {
    const { refuse, boat } = setUp();
    await click(boat);
    await press("Enter");
    await type("Tern");
    refuse();
    await settle();
    expect([selectedTab(), focusedName()]).to.eql(["Boat", "boat"]);
  });

  it("leaves the focus in a field that the person went to after sending", async () => {
    const { host, refuse } = setUp();
    await click(byText("Save"));
    await click(host.firstChild);
    refuse();
    await until(() => selectedTab() === "Port");
    expect(focusedName()).to.equal("search");
  });
});

describe("a message after page translation", () => {
  const translators = {
    "wraps it": (slot) =>
      slot.replaceChildren(Object.assign(document.createElement("font"), { textContent: "Fehlt" })),
    "replaces its text node": (slot) => slot.firstChild.replaceWith("Fehlt"),
    "rewrites its text node": (slot) => Object.assign(slot.firstChild, { data: "Fehlt" }),
  };
  for (const [how, translate] of Object.entries(translators)) {
    it(`stays translated, and goes when another field settles it: one that ${how}`, async () => {
      const toggle = `<input type="checkbox" name="same" oninput="form.city.required = false">`;
      const host = mount(inForm(`<input name="boat">${toggle}${city("required")}`));
      const form = host.firstChild;
      await click(byText("Save"));
      translate(form.querySelector("[data-error-for]"));
      await click(form.boat);
      await type("T");
      expect(textsOf(form, "[data-error-for]")).to.eql(["Fehlt"]);
      await click(form.same);
      expect([textsOf(form, "[data-error-for]"), form.city.ariaInvalid]).to.eql([[""], null]);
    });
  }
});

describe("the message of a field with an add-on", () => {
  const groups = {
    "Bootstrap's class": `<div class="input-group"><span>€</span>${city("required")}<span>.00</span></div>`,
    "a flex row": `<div style="display: flex">${city("required")}<button type="button">Map</button></div>`,
    "a unit in the text": `<p>${city("required")} kg <button type="button">Weigh</button></p>`,
  };
  for (const [name, group] of Object.entries(groups)) {
    it(`comes after the add-on: ${name}`, async () => {
      const form = mount(inForm(group)).firstChild;
      const addOn = form.firstChild.lastChild;
      await click(byText("Save"));
      const slot = form.querySelector("[data-error-for]");
      expect(addOn.compareDocumentPosition(slot)).to.equal(Node.DOCUMENT_POSITION_FOLLOWING);
      expect(slot.parentElement.matches(".input-group,[style]")).to.equal(false);
    });
  }
});

describe("Enter in a bad field", () => {
  it("makes its message an alert, which goes on to tell of the next one", async () => {
    const form = mount(inForm(city('required minlength="4"'))).firstChild;
    await click(form.city);
    await press("Enter");
    const slot = form.querySelector("[data-error-for]");
    expect(slot.role).to.equal("alert");
    await type("O");
    expect([slot.role, form.city.ariaInvalid]).to.eql(["alert", "true"]);
  });
});
