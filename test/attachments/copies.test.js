// These run without `skerry/live`.
import { expect } from "chai";
import { define } from "skerry";
import { attachTabs } from "skerry/attachments";
import { click, mount, uniqueTag } from "../support/dom.js";

function mountTabs() {
  const tag = uniqueTag();
  define(tag, (ctx) => void attachTabs(ctx, ctx.host.firstElementChild));
  const tabs = `<${tag}><div><button>Times</button><button>Fares</button></div><p>9:00</p><p hidden>€9</p></${tag}>`;
  return mount(`<form><fieldset>${tabs}</fieldset></form>`);
}

const shown = (form) => [...form.querySelectorAll("p:not([hidden])")].map(({ textContent }) => textContent);
const ids = (form) => [...form.querySelectorAll("[id]")].map(({ id }) => id);

const copies = {
  "a clone at the end": (form) =>
    form.append(form.firstChild.cloneNode(true), form.firstChild.cloneNode(true)),
  "a clone at the start": (form) =>
    form.prepend(form.firstChild.cloneNode(true), form.firstChild.cloneNode(true)),
  "markup in which every one is a copy": (form) =>
    Object.assign(form, { innerHTML: form.innerHTML.repeat(3) }),
};

describe("a copy of wired tabs", () => {
  for (const [name, copy] of Object.entries(copies)) {
    it(`has ids and panels of its own: ${name}`, async () => {
      const form = mountTabs();
      copy(form);
      expect(new Set(ids(form)).size).to.equal(12);
      await click(form.children[1].querySelectorAll("button")[1]);
      expect(shown(form)).to.eql(["9:00", "€9", "9:00"]);
      for (const panel of form.querySelectorAll("p")) {
        const tab = document.getElementById(panel.getAttribute("aria-labelledby"));
        expect([
          tab.closest("fieldset") === panel.closest("fieldset"),
          tab.getAttribute("aria-controls"),
        ]).to.eql([true, panel.id]);
      }
    });
  }

  it("leaves the original's ids as they are", () => {
    const form = mountTabs();
    const before = ids(form);
    copies["a clone at the start"](form);
    expect(ids(form.lastChild)).to.eql(before);
  });
});

it("a page without skerry/live gets no mark on its components", () => {
  expect(mountTabs().firstChild.firstChild.getAttributeNames()).to.eql([]);
});
