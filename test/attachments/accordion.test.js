import { expect } from "chai";
import { atom } from "nanostores";
import { attachAccordion } from "skerry/attachments";
import { click, mount, nextTask, until } from "../support/dom.js";
import { createCtx, expectAccessible, focusedText, press } from "./support.js";

const section = (name, state = "hidden", body = `<a href="/${name}">In ${name}</a>`) =>
  `<h3><button>${name}</button></h3><div ${state}>${body}</div>`;
const three = section("A") + section("B") + section("C");

function attach(root, options) {
  const ctx = createCtx();
  return { root, ctx, buttons: [...root.querySelectorAll("button")], ...attachAccordion(ctx, root, options) };
}

const setUp = (markup = three, options = {}) => attach(mount(`<div>${markup}</div>`), options);
const expanded = (root) =>
  [...root.querySelectorAll("[aria-expanded=true]")].map((it) => it.textContent).join();

describe("accordion: keyboard", () => {
  for (const key of ["Enter", "Space"]) {
    it(`opens a section with ${key}, closes the other, and closes it again`, async () => {
      const { root, buttons, $open } = setUp(section("A", "") + section("B"));
      buttons[1].focus();
      await press(key);
      expect([$open.get(), expanded(root), root.lastChild.hidden]).to.deep.equal([[1], "B", false]);
      await expectAccessible(root);
      await press(key);
      expect([$open.get(), expanded(root)]).to.deep.equal([[], ""]);
      await expectAccessible(root);
    });
  }

  const rows = [
    [0, "ArrowDown", "B"],
    [2, "ArrowDown", "A"],
    [1, "ArrowUp", "A"],
    [0, "ArrowUp", "C"],
    [2, "Home", "A"],
    [0, "End", "C"],
    [1, "ArrowRight", "B"],
    [1, "Control+ArrowDown", "B"],
    [0, "Tab", "B"],
    [1, "Shift+Tab", "A"],
  ];
  for (const [from, key, to] of rows) {
    it(`${key} goes from heading ${from} to ${to}, and opens nothing`, async () => {
      const { buttons, $open } = setUp();
      buttons[from].focus();
      await press(key);
      expect([focusedText(), $open.get()]).to.deep.equal([to, []]);
    });
  }

  it("takes Tab through an open panel, and leaves the arrows to its content", async () => {
    const { buttons } = setUp(section("A", "") + section("B"));
    buttons[0].focus();
    await press("Tab", "ArrowDown");
    expect(focusedText()).to.equal("In A");
  });

  it("skips a disabled heading", async () => {
    const { buttons } = setUp();
    buttons[1].disabled = true;
    buttons[0].focus();
    await press("ArrowDown");
    expect(focusedText()).to.equal("C");
  });

  it("leaves the outer one alone when keys work a nested one", async () => {
    const outer = setUp(section("A", "", section("A1") + section("A2")) + section("B"));
    const inner = attach(outer.root.children[1]);
    inner.buttons[1].focus();
    await press("ArrowDown", "Enter");
    expect([focusedText(), inner.$open.get(), outer.$open.get()]).to.deep.equal(["A1", [0], [0]]);
    await expectAccessible(outer.root);
  });
});

describe("accordion: state", () => {
  it("keeps several open with multiple", async () => {
    const { root, buttons, $open } = setUp(three, { multiple: true });
    await click(buttons[2]);
    await click(buttons[0]);
    expect([$open.get(), expanded(root)]).to.deep.equal([[0, 2], "A,C"]);
    await expectAccessible(root);
  });

  it("keeps one of several that the server sent open: the one in use, else the first", () => {
    const markup = section("A", "") + section("B", "");
    expect(setUp(markup).$open.get()).to.deep.equal([0]);
    const root = mount(`<div>${markup}</div>`);
    root.lastChild.firstChild.focus();
    expect([attach(root).$open.get(), focusedText()]).to.deep.equal([[1], "In B"]);
  });

  it("follows an atom that it is given", () => {
    const { root, $open } = setUp(three, { $open: atom([1]) });
    expect(expanded(root)).to.equal("B");
    $open.set([2]);
    expect(expanded(root)).to.equal("C");
  });

  it("makes an open panel a region, unless there could be more than six", () => {
    const { root, buttons } = setUp(section("A", "") + section("B"));
    expect([root.children[1].role, root.lastChild.role]).to.deep.equal(["region", null]);
    expect(root.children[1].getAttribute("aria-labelledby")).to.equal(buttons[0].id);
    expect(setUp(section("A", "").repeat(7), { multiple: true }).root.querySelector("[role]")).to.equal(null);
  });

  it("keeps a role that the server set", () => {
    const { root } = setUp(
      section("A", `role="group"`) + section("B", `role="region" aria-label="Mine" hidden`),
    );
    expect([root.children[1].role, root.lastChild.role]).to.deep.equal(["group", "region"]);
  });

  it("finds wrapped sections, and panels by aria-controls", async () => {
    const { root, buttons } = setUp(
      `<h2>Questions</h2><article><header><h3><button aria-controls="a">A</button></h3><small>New</small></header><p id="a" hidden>a</p></article>`,
    );
    await click(buttons[0]);
    expect(root.querySelector("p").hidden).to.equal(false);
  });

  it("opens the section in which the browser finds text", () => {
    const { root } = setUp(section("A", "") + section("B"));
    expect(root.lastChild.getAttribute("hidden")).to.equal("until-found");
    root.lastChild.dispatchEvent(new Event("beforematch", { bubbles: true }));
    expect(expanded(root)).to.equal("B");
  });

  it("names what the markup lacks", () => {
    expect(() => setUp("<h3><button>A</button></h3>")).to.throw(`attachAccordion: <button> "A" has no panel`);
    expect(() => setUp("<h3>A</h3><p>a</p>")).to.throw(
      `expected a <button> inside a heading, found only <h3> "A"`,
    );
    expect(() => setUp("<button>A</button><p>a</p>")).to.throw(`found only <button> "A"`);
    expect(() => attachAccordion(createCtx(), null)).to.throw("expected the container element");
  });
});

describe("accordion: changes", () => {
  it("takes an empty container, and the sections that arrive", async () => {
    const { root, $open } = setUp("");
    root.innerHTML = section("A") + section("B", "");
    await until(() => expanded(root) === "B");
    expect($open.get()).to.deep.equal([1]);
  });

  it("keeps a section open when others come and go", async () => {
    const { root, buttons, $open } = setUp();
    await click(buttons[1]);
    root.insertAdjacentHTML("afterbegin", section("Z"));
    await until(() => $open.get()[0] === 2);
    expect(expanded(root)).to.equal("B");
  });

  it("obeys the atom when it is set together with a new section", async () => {
    const { root, $open } = setUp();
    root.insertAdjacentHTML("beforeend", section("D"));
    $open.set([3]);
    await nextTask();
    expect(expanded(root)).to.equal("D");
  });

  it("passes the focus on when the focused section is removed", async () => {
    const { root, buttons, $open } = setUp();
    await click(buttons[1]);
    root.children[3].remove();
    root.children[2].remove();
    await until(() => focusedText() === "C");
    expect($open.get()).to.deep.equal([]);
  });

  it("keeps its state when a morph replaces the sections with the server's", async () => {
    const { root, ctx, buttons } = setUp();
    await click(buttons[1]);
    root.innerHTML = three;
    ctx.rerun();
    await nextTask();
    expect([expanded(root), focusedText()]).to.deep.equal(["B", "B"]);
    await expectAccessible(root);
  });

  it("does nothing after cleanup", async () => {
    const { root, ctx, buttons, $open } = setUp();
    ctx.dispose();
    await click(buttons[0]);
    root.insertAdjacentHTML("beforeend", section("D", ""));
    await nextTask();
    expect([expanded(root), $open.lc]).to.deep.equal(["", 0]);
  });
});
