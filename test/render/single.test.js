import { expect } from "chai";
import { render } from "skerry/render";
import { mount } from "../support/dom.js";

const write = (element, text) => element.replaceChildren(text);

describe("render", () => {
  it("replaces the fallback, then updates the same copy", () => {
    const [container, template] = mount(
      `<div><p>Loading <i>…</i></p><template><b></b></template></div>`,
    ).children;
    render(container, template, { data: "one", update: write });
    const copy = container.firstChild;
    render(container, template, { data: "<i>two</i>", update: write });
    expect([...container.childNodes]).to.eql([copy]);
    expect(copy.innerHTML).to.equal("&lt;i&gt;two&lt;/i&gt;");
  });

  it("switches between templates, also ones inside the container", () => {
    const container = mount(`<div><template><b>on</b></template><template><i>off</i></template></div>`);
    const [on, off] = container.children;
    const shown = [on, off, on].map((template) => {
      render(container, template);
      return container.textContent;
    });
    expect(shown).to.eql(["on", "off", "on"]);
  });

  for (const name of ["data-ref", "id"]) {
    it(`adopts the server's child whose key is the template's ${name}`, () => {
      const [container, template] = mount(
        `<div><p><input data-key="editor"></p><template ${name}="editor"><input></template></div>`,
      ).children;
      container.firstChild.value = "typed";
      render(container, template);
      expect([...container.children].map(({ value }) => value)).to.eql(["typed"]);
    });
  }

  it("removes forms that have a button named remove", () => {
    const form = `<form><button name="remove"></button></form>`;
    const box = mount(
      `<div><template id="a">${form}</template><template id="b"><p></p></template>${form}</div>`,
    );
    const [first, second] = box.children;
    render(box, first);
    render(box, second);
    expect([...box.children].map(({ localName }) => localName)).to.eql(["template", "template", "p"]);
  });

  it("leaves the fallback when update throws", () => {
    const [container, template] = mount(`<div><p>fallback</p><template><b></b></template></div>`).children;
    expect(() => render(container, template, { data: null, update: (_, user) => user.name })).to.throw(
      TypeError,
    );
    expect(container.innerHTML).to.equal("fallback");
  });
});
