import { sendKeys } from "@web/test-runner-commands";
import { expect } from "chai";
import fc from "fast-check";
import { define } from "skerry";
import { renderList } from "skerry/render";
import { afterTest, mount, uniqueTag } from "../support/dom.js";

/** Mounts markup with a container and a template, and gives a function that shows a list of keys in it. */
function list(markup = `<ul></ul><template><li></li></template>`, selector = "ul") {
  const page = mount(`<div>${markup}</div>`);
  const container = page.querySelector(selector);
  const show = (data, update) =>
    renderList(container, page.querySelector("template"), { data, key: (item) => item, update });
  const keys = () => [...container.children].map((row) => row.dataset.key);
  return { container, show, keys };
}

/** The nodes that `action` inserts into `container` or moves within it. */
function insertions(container, action) {
  const observer = new MutationObserver(() => {});
  observer.observe(container, { childList: true });
  action();
  const nodes = observer.takeRecords().flatMap((record) => [...record.addedNodes]);
  observer.disconnect();
  return nodes;
}

/** The length of the longest common subsequence, by the textbook table. */
function common(first, second) {
  let row = Array(second.length + 1).fill(0);
  for (const item of first) {
    const next = [0];
    second.forEach((other, index) => {
      next.push(item === other ? row[index] + 1 : Math.max(next[index], row[index + 1]));
    });
    row = next;
  }
  return row.at(-1);
}

const range = (length) => Array.from({ length }, (_, index) => index);

describe("renderList", () => {
  it("matches a plain array through any changes, keeps each row, and makes the fewest moves", () => {
    const { container, show } = list();
    const lists = fc.array(fc.uniqueArray(fc.nat(20), { maxLength: 16, size: "max" }), { maxLength: 8 });
    const property = fc.property(lists, (steps) => {
      container.replaceChildren();
      let last = [];
      for (const data of steps) {
        const before = new Map(last.map((item, index) => [item, container.children[index]]));
        const inserted = insertions(container, () =>
          show(data, (row, item, index) => row.replaceChildren(`${index}:${item}`)),
        );
        const rows = [...container.children];
        expect(rows.map((row) => row.textContent)).to.eql(data.map((item, index) => `${index}:${item}`));
        expect(data.filter((item, index) => before.has(item) && before.get(item) !== rows[index])).to.eql([]);
        expect(inserted).to.have.length(data.length - common(last, data));
        last = data;
      }
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it("moves the first row to the end with one DOM move", () => {
    const { container, show } = list();
    show(range(100));
    const first = container.firstElementChild;
    expect(insertions(container, () => show([...range(100).slice(1), 0]))).to.eql([first]);
  });

  it("adopts the server's rows with the text typed into them", async () => {
    const { container, show, keys } = list(`
      <ul><li data-key="1"><input></li> <li data-key="2"><input></li> <li data-key="3"><input></li></ul>
      <template><li><input></li></template>`);
    const field = container.children[1].firstElementChild;
    field.focus();
    await sendKeys({ type: "milk" });
    show([4, 2, 1]);
    expect(keys()).to.eql(["4", "2", "1"]);
    expect([...container.querySelectorAll("input")].map(({ value }) => value)).to.eql(["", "milk", ""]);
    expect(document.activeElement).to.equal(field);
  });

  for (const how of ["as the browser moves it", "without moveBefore"]) {
    for (const place of ["the document", "a shadow root"]) {
      it(`keeps the focus and caret of a row in ${place}, ${how}`, async () => {
        const { container, show, keys } = list(`<ul></ul><template><li><input></li></template>`);
        if (how === "without moveBefore") container.moveBefore = undefined;
        if (place === "a shadow root") mount("<div></div>").attachShadow({ mode: "open" }).append(container);
        show([1, 2, 3]);
        const field = container.querySelector("input");
        field.focus();
        await sendKeys({ type: "ac" });
        await sendKeys({ press: "ArrowLeft" });
        show([2, 3, 1]);
        // No frame in between: Firefox loses a key only until its next layout.
        await sendKeys({ type: "b" });
        expect([keys(), field.value]).to.eql([["2", "3", "1"], "abc"]);
      });
    }
  }

  it("leaves children without a key where they are", () => {
    const { container, show } = list(`<ul><li>head</li><li data-key="a"></li><li>foot</li></ul>
      <template><li></li></template>`);
    show(["b", "a", "c"], (row, item) => row.replaceChildren(item));
    expect(container.textContent).to.equal("headbacfoot");
  });

  it("does not take the rows of a nested list for its own", () => {
    const { container, show, keys } = list(`<ul><li data-key="a"><ol><li data-key="b"></li></ol></li></ul>
      <template><li></li></template>`);
    show(["a", "b"]);
    expect(keys()).to.eql(["a", "b"]);
    expect(container.querySelector("ol").children).to.have.length(1);
  });

  it("renders table rows", () => {
    const { container, show } = list(
      `<table><tbody><template><tr><td></td></tr></template></tbody></table>`,
      "tbody",
    );
    show(["a", "b"], (row, item) => row.cells[0].append(item));
    expect([...container.rows].map((row) => row.textContent)).to.eql(["a", "b"]);
  });

  for (const [where, markup] of Object.entries({
    "inside the <svg>": `<svg><g></g><template><circle/></template></svg>`,
    "that wraps the shape in <svg>": `<svg><g></g></svg><template><svg><circle/></svg></template>`,
  })) {
    it(`draws SVG from a template ${where}`, () => {
      const { container, show } = list(markup, "g");
      show([5, 10], (circle, radius) => circle.setAttribute("r", radius));
      expect([...container.children].map((circle) => circle.getBBox().width)).to.eql([10, 20]);
    });
  }

  it("keeps an <svg> that is the row, or in the row, of an HTML container", () => {
    const icons = list(`<p></p><template><svg><circle/></svg></template>`, "p");
    const labels = list(`<svg><foreignObject/></svg><template><b><svg></svg></b></template>`, "svg > *");
    for (const { show } of [icons, labels]) show([1]);
    expect([icons, labels].map(({ container }) => container.firstElementChild.localName)).to.eql([
      "svg",
      "b",
    ]);
  });

  it("refuses a shape that was parsed as HTML, which would draw nothing", () => {
    const { show } = list(`<svg></svg><template><circle></circle></template>`, "svg");
    expect(() => show([1])).to.throw("<svg>: expected one SVG element in the template");
  });

  for (const content of ["", "text", "<dt></dt><dd></dd>"]) {
    it(`refuses the template "${content}"`, () => {
      const { show } = list(`<dl></dl><template>${content}</template>`, "dl");
      expect(() => show([1])).to.throw("<dl>: expected one element in the template");
    });
  }

  it("refuses a duplicate key before it changes anything", () => {
    const { container, show, keys } = list();
    show([1, 2]);
    expect(() => show([2, 3, "3"], (row) => row.append("!"))).to.throw(`<ul>: duplicate data-key="3"`);
    expect([keys(), container.textContent]).to.eql([["1", "2"], ""]);
  });

  it("treats keys as text", () => {
    const { container, show, keys } = list();
    const data = [`"]><img src=x>`, "__proto__", "", "a b"];
    show(data);
    expect(insertions(container, () => show(data))).to.eql([]);
    expect([keys(), container.querySelector("img")]).to.eql([data, null]);
  });

  it("starts components in new rows in order, with the props that update gave them", () => {
    const tag = uniqueTag();
    const started = [];
    define(tag)
      .withProps((p) => ({ label: p.string() }))
      .setup((ctx) => void started.push(ctx.props.$label.get()));
    const { show } = list(`<ul></ul><template><${tag}></${tag}></template>`);
    show(["a", "b", "c"], (row, label) => Object.assign(row, { label }));
    expect(started).to.eql(["a", "b", "c"]);
  });

  it("does ten times the DOM work for 10,000 rows that it does for 1,000", () => {
    let calls = 0;
    for (const prototype of [Node.prototype, Element.prototype]) {
      for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
        const part = member.get ? "get" : "value";
        if (typeof member[part] !== "function" || name === "constructor") continue;
        function counted(...args) {
          calls++;
          return member[part].apply(this, args);
        }
        Object.defineProperty(prototype, name, { ...member, [part]: counted });
        afterTest(() => Object.defineProperty(prototype, name, member));
      }
    }
    const [small, large] = [1000, 10_000].map((length) => {
      const { container, show } = list();
      container.hidden = true;
      calls = 0;
      for (const data of [range(length), range(length).reverse(), []]) show(data);
      return calls;
    });
    expect(large / small).to.be.within(9.5, 10.5);
  });
});
