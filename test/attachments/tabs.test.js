import { expect } from "chai";
import { atom } from "nanostores";
import { attachTabs } from "skerry/attachments";
import { afterTest, click, mount, nextTask, until } from "../support/dom.js";
import { createCtx, expectAccessible, focusedText, press } from "./support.js";

const panels = "<section>Panel 1</section><section>Panel 2</section><section>Panel 3</section>";
const buttons = "<button>One</button><button>Two</button><button>Three</button>";

function attach(root, options) {
  const tablist = root.querySelector("[aria-label]");
  const ctx = createCtx();
  return { root, tablist, ctx, tabs: [...tablist.children], ...attachTabs(ctx, tablist, options) };
}

const setUp = (tabs = buttons, options = {}, attributes = "") =>
  attach(
    mount(`<div><button>Before</button><div aria-label="Topics" ${attributes}>${tabs}</div>${panels}</div>`),
    options,
  );

const textsOf = (root, selector) => [...root.querySelectorAll(selector)].map((it) => it.textContent).join();
const shown = (root) => textsOf(root, "section:not([hidden])");
const selected = (root) => textsOf(root, "[aria-selected=true]");
const stops = (root) => textsOf(root, "[role=tab][tabindex='0']");

describe("tabs: keyboard", () => {
  const rows = [
    ["", 0, "ArrowRight", 1],
    ["", 2, "ArrowRight", 0],
    ["", 1, "ArrowLeft", 0],
    ["", 0, "ArrowLeft", 2],
    ["", 2, "Home", 0],
    ["", 0, "End", 2],
    ["", 1, "ArrowDown", 1],
    ["", 1, "ArrowUp", 1],
    ["", 1, "Control+ArrowRight", 1],
    ['dir="rtl"', 0, "ArrowLeft", 1],
    ['dir="rtl"', 1, "ArrowRight", 0],
    ['dir="rtl"', 1, "Home", 0],
    ['aria-orientation="vertical"', 0, "ArrowDown", 1],
    ['aria-orientation="vertical"', 0, "ArrowUp", 2],
    ['aria-orientation="vertical"', 1, "ArrowRight", 1],
  ];
  for (const [attributes, from, key, to] of rows) {
    it(`${key} goes from tab ${from} to tab ${to} and selects it ${attributes}`, async () => {
      const { root, tabs, $selected } = setUp(buttons, {}, attributes);
      tabs[from].focus();
      await press(key);
      expect([focusedText(), selected(root)]).to.deep.equal([tabs[to].textContent, tabs[to].textContent]);
      expect([$selected.get(), shown(root)]).to.deep.equal([to, `Panel ${to + 1}`]);
    });
  }

  it("enters at the selected tab with Tab, goes on to its panel, and back with Shift+Tab", async () => {
    const { root } = setUp(buttons, { $selected: atom(1) });
    root.firstChild.focus();
    await press("Tab");
    expect(focusedText()).to.equal("Two");
    await press("Tab");
    expect(focusedText()).to.equal("Panel 2");
    await press("Shift+Tab", "Shift+Tab");
    expect(focusedText()).to.equal("Before");
  });

  for (const key of ["Enter", "Space"]) {
    for (const [kind, markup] of [
      ["buttons", buttons],
      ["links", `<a href="/1">One</a><a href="/2">Two</a><a href="/3">Three</a>`],
      ["spans", `<span role="tab">One</span><span role="tab">Two</span><span role="tab">Three</span>`],
    ]) {
      it(`selects manual ${kind} only on ${key}`, async () => {
        const { root, tabs } = setUp(markup, { activation: "manual" });
        tabs[0].focus();
        await press("ArrowRight");
        expect([focusedText(), shown(root)]).to.deep.equal(["Two", "Panel 1"]);
        await expectAccessible(root);
        await press(key);
        expect([selected(root), shown(root)]).to.deep.equal(["Two", "Panel 2"]);
      });
    }
  }

  it("comes back to the selected tab after a manual move was left", async () => {
    const { tabs } = setUp(buttons, { activation: "manual" });
    tabs[0].focus();
    await press("ArrowRight", "Tab", "Shift+Tab");
    expect(focusedText()).to.equal("One");
  });

  it("skips a disabled tab, and reaches an aria-disabled one without selecting it", async () => {
    const { root, tabs } = setUp(
      `<button>One</button><button disabled>Two</button><button aria-disabled="true">Three</button>`,
    );
    tabs[0].focus();
    await press("ArrowRight", "Enter");
    expect([focusedText(), selected(root)]).to.deep.equal(["Three", "One"]);
    await expectAccessible(root);
  });

  it("leaves the outer tabs alone when keys move nested ones", async () => {
    const outer = setUp();
    const panel = outer.root.querySelector("section");
    panel.innerHTML = `<div aria-label="Inner"><button>A</button><button>B</button></div><p>a</p><p>b</p>`;
    const inner = attach(panel);
    inner.tabs[0].focus();
    await press("ArrowRight");
    expect([inner.$selected.get(), outer.$selected.get()]).to.deep.equal([1, 0]);
  });
});

describe("tabs: markup", () => {
  it("ties each tab to its panel, with ids that no other instance has", async () => {
    const [{ root, tabs }] = [setUp(), setUp()];
    for (const [index, tab] of tabs.entries()) {
      const panel = document.getElementById(tab.getAttribute("aria-controls"));
      expect([panel.role, panel.textContent]).to.deep.equal(["tabpanel", `Panel ${index + 1}`]);
      expect(panel.getAttribute("aria-labelledby")).to.equal(tab.id);
    }
    expect(new Set([...document.querySelectorAll("[id]")].map(({ id }) => id)).size).to.equal(12);
    await expectAccessible(root);
  });

  it("turns a list of links into tabs, and does not follow them", async () => {
    const { root } = attach(
      mount(`<div><ul aria-label="Topics"><li><a href="#b">B</a><li><a href="#caf%C3%A9">A</a></ul>
        <section id="café">a</section><section id="b">b</section></div>`),
    );
    expect(shown(root)).to.equal("b");
    await click(root.querySelectorAll("a")[1]);
    expect([shown(root), location.hash]).to.deep.equal(["a", ""]);
    await expectAccessible(root);
  });

  const starts = {
    "aria-selected": [
      `<button>One</button><button aria-selected="true">Two</button>`,
      "<section>1</section>",
    ],
    "the one panel that shows": ["<button>One</button><button>Two</button>", "<section hidden>1</section>"],
    "the first enabled tab": ["<button disabled>One</button><button>Two</button>", "<section>1</section>"],
  };
  for (const [sign, [tabs, first]] of Object.entries(starts)) {
    it(`starts from ${sign}`, () => {
      const { root, $selected } = attach(
        mount(`<div><div aria-label="Topics">${tabs}</div>${first}<section>2</section></div>`),
      );
      expect([$selected.get(), shown(root), stops(root)]).to.deep.equal([1, "2", "Two"]);
    });
  }

  it("starts at the panel that the person is typing in", () => {
    const root = mount(`<div><div aria-label="Topics">${buttons}</div>${panels}</div>`);
    const field = root.lastChild.appendChild(document.createElement("input"));
    field.focus();
    expect([attach(root).$selected.get(), document.activeElement === field]).to.deep.equal([2, true]);
  });

  it("starts at the panel that the address points into", () => {
    const root = mount(`<div><div aria-label="Topics">${buttons}</div>${panels}</div>`);
    root.lastChild.id = "third";
    const { href } = location;
    afterTest(() => history.replaceState(null, "", href));
    location.replace("#third");
    root.lastChild.blur();
    return until(() => root.querySelector(":target")).then(() =>
      expect(attach(root).$selected.get()).to.equal(2),
    );
  });

  it("lets tabs share one panel, named by the selected tab", async () => {
    const { root, tabs } = attach(
      mount(`<div><div aria-label="Topics"><button aria-controls="out">One</button><button aria-controls="out">Two</button></div>
        <section id="out">Loaded</section></div>`),
    );
    await click(tabs[1]);
    expect([shown(root), root.lastChild.getAttribute("aria-labelledby")]).to.deep.equal([
      "Loaded",
      tabs[1].id,
    ]);
  });

  it("keeps the server's label and tabindex on a panel", () => {
    const { root } = attach(
      mount(`<div><div aria-label="Topics"><button>One</button></div>
        <section aria-labelledby="title" tabindex="-1"><h2 id="title">Mine</h2></section></div>`),
    );
    expect([root.lastChild.getAttribute("aria-labelledby"), root.lastChild.tabIndex]).to.deep.equal([
      "title",
      -1,
    ]);
  });

  it("does not submit a form around it", async () => {
    const { root, tabs } = attach(mount(`<form><div aria-label="Topics">${buttons}</div>${panels}</form>`));
    let submits = 0;
    root.onsubmit = () => !++submits;
    await click(tabs[1]);
    expect([submits, shown(root)]).to.deep.equal([0, "Panel 2"]);
  });

  it("names the tab that has no panel", () => {
    expect(() => setUp(`${buttons}<button>Four</button>`)).to.throw(
      `attachTabs: <button> "Four" has no panel`,
    );
    expect(() => setUp(`<button id="a" aria-controls="typo">A</button>`)).to.throw(
      `<button id="a"> has no panel: no element has id="typo"`,
    );
    expect(() => attachTabs(createCtx(), null)).to.throw(
      "attachTabs: expected the tab list element, found null",
    );
  });
});

describe("tabs: changes", () => {
  it("follows the atom, and corrects an index that no tab has", async () => {
    const { root, $selected } = setUp();
    for (const [wanted, index] of [
      [1, 1],
      [9, 2],
      [-1, 0],
      [2, 2],
      [Number.NaN, 0],
    ]) {
      $selected.set(wanted);
      expect([$selected.get(), shown(root)]).to.deep.equal([index, `Panel ${index + 1}`]);
    }
    $selected.set(1);
    await until(() => stops(root) === "Two");
  });

  it("moves the focus out of a panel that the atom hides", () => {
    const { root, $selected } = setUp();
    root.querySelector("section").focus();
    $selected.set(2);
    expect(focusedText()).to.equal("Panel 3");
  });

  it("keeps the selection with its tab when one is added before it", async () => {
    const { root, tablist, $selected } = setUp(buttons, { $selected: atom(1) });
    tablist.insertAdjacentHTML("afterbegin", "<button>Zero</button>");
    tablist.insertAdjacentHTML("afterend", "<section>Panel 0</section>");
    await until(() => $selected.get() === 2);
    expect([shown(root), stops(root)]).to.deep.equal(["Panel 2", "Two"]);
    await expectAccessible(root);
  });

  it("goes on working while a new tab waits for its panel", async () => {
    const { root, tablist, tabs } = setUp();
    tablist.insertAdjacentHTML("beforeend", "<button>Four</button>");
    await click(tabs[1]);
    root.insertAdjacentHTML("beforeend", "<section>Panel 4</section>");
    await until(() => root.lastChild.role === "tabpanel");
    expect(shown(root)).to.equal("Panel 2");
  });

  it("selects a tab that is added and focused at once", () => {
    const { root, tablist } = setUp();
    tablist.insertAdjacentHTML("beforeend", "<button>Four</button>");
    root.insertAdjacentHTML("beforeend", "<section>Panel 4</section>");
    tablist.lastChild.focus();
    expect(shown(root)).to.equal("Panel 4");
  });

  for (const [index, next, panel] of [
    [1, "Three", "Panel 3"],
    [2, "Two", "Panel 2"],
  ]) {
    it(`passes focus and selection to "${next}" when the page closes tab ${index} on Delete`, async () => {
      const { root, tablist, tabs } = setUp();
      tablist.onkeydown = ({ key, target }) => {
        if (key !== "Delete") return;
        document.getElementById(target.getAttribute("aria-controls")).remove();
        target.remove();
      };
      tabs[index].focus();
      await press("Delete");
      await until(() => focusedText() === next);
      expect([selected(root), shown(root)]).to.deep.equal([next, panel]);
    });
  }

  it("wires a panel that the server swapped", async () => {
    const { root } = setUp();
    root.lastChild.outerHTML = "<section>New 3</section>";
    await until(() => root.lastChild.hidden);
    await expectAccessible(root);
  });

  it("takes an empty list, and starts from the tabs that arrive", async () => {
    const { root, tablist, $selected } = setUp("");
    tablist.innerHTML = `<button>One</button><button aria-selected="true">Two</button><button>Three</button>`;
    await until(() => $selected.get() === 1);
    expect(shown(root)).to.equal("Panel 2");
  });

  it("does not trap Tab when every tab is disabled", async () => {
    const { root } = setUp(buttons.replaceAll("<button", "<button disabled"));
    root.firstChild.focus();
    await press("Tab");
    expect(focusedText()).to.equal("Panel 1");
  });

  it("puts its state back after a morph", async () => {
    const { root, ctx, tabs } = setUp();
    await click(tabs[2]);
    for (const element of root.querySelectorAll("*")) {
      for (const name of element.getAttributeNames())
        if (name !== "aria-label") element.removeAttribute(name);
    }
    ctx.rerun();
    expect([selected(root), stops(root), shown(root)]).to.deep.equal(["Three", "Three", "Panel 3"]);
    await expectAccessible(root);
  });

  it("starts where it was in a cached copy of the page", async () => {
    const { root, tabs } = setUp();
    await click(tabs[1]);
    const copy = root.cloneNode(true);
    root.replaceWith(copy);
    expect([attach(copy).$selected.get(), stops(copy), shown(copy)]).to.deep.equal([1, "Two", "Panel 2"]);
  });

  it("writes to two tabs and two panels for a key press in a long list", async () => {
    const { root, tabs } = attach(
      mount(
        `<div><div aria-label="Topics">${"<button>Tab</button>".repeat(500)}</div>${"<p>Panel</p>".repeat(500)}</div>`,
      ),
    );
    tabs[0].focus();
    const written = new Set();
    const observer = new MutationObserver((records) => records.map(({ target }) => written.add(target)));
    observer.observe(root, { attributes: true, subtree: true });
    await press("ArrowRight");
    expect(written.size).to.equal(4);
  });

  it("does nothing after cleanup", async () => {
    const { root, ctx, tablist, tabs, $selected } = setUp();
    ctx.dispose();
    await click(tabs[1]);
    tablist.insertAdjacentHTML("beforeend", "<button>Four</button>");
    await nextTask();
    expect([shown(root), tablist.lastChild.role, $selected.lc]).to.deep.equal(["Panel 1", null, 0]);
  });
});
