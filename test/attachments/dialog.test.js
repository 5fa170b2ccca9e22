import { sendMouse } from "@web/test-runner-commands";
import { expect } from "chai";
import { atom } from "nanostores";
import { define } from "skerry";
import { attachDialog } from "skerry/attachments";
import { afterTest, centre, click, mount, nextFrame, uniqueTag, until } from "../support/dom.js";
import { createCtx, expectAccessible, focusedText, press } from "./support.js";

const content = `<h2>Rename</h2><button>First</button><p>Some text to select</p><button>Last</button>`;

function setUp(inside = content, options = {}, attributes = "") {
  const root = mount(
    `<div><button>Before</button><button>Open</button><dialog ${attributes}>${inside}</dialog><button>After</button></div>`,
  );
  const [, trigger, dialog] = root.children;
  const ctx = createCtx();
  return { root, trigger, dialog, ctx, ...attachDialog(ctx, dialog, { trigger, ...options }) };
}

function setUpNested() {
  const outer = setUp(
    `<h2>Outer</h2><button>More</button><dialog><h2>Inner</h2><button>Deep</button></dialog>`,
  );
  const [, trigger, dialog] = outer.dialog.children;
  return { outer, inner: { trigger, dialog, ...attachDialog(createCtx(), dialog, { trigger }) } };
}

const isLocked = () =>
  [document.documentElement, document.body].some((it) => getComputedStyle(it).overflow === "hidden");
const clickBackdrop = () => sendMouse({ type: "click", position: [3, 3] });
const settle = () => nextFrame().then(nextFrame);

async function drag(from, to) {
  await sendMouse({ type: "move", position: from });
  await sendMouse({ type: "down" });
  await sendMouse({ type: "move", position: to });
  await sendMouse({ type: "up" });
}

/** Makes a click leave the focus where it is, as Safari does on a button. */
const actLikeSafari = (button) => button.addEventListener("mousedown", (event) => event.preventDefault());

describe("dialog: keyboard", () => {
  for (const key of ["Enter", "Space"]) {
    it(`opens with ${key} on the trigger, and puts focus on the first control`, async () => {
      const { trigger, dialog, $open } = setUp();
      trigger.focus();
      await press(key);
      expect([dialog.matches(":modal"), $open.get(), focusedText()]).to.deep.equal([true, true, "First"]);
    });
  }

  it("moves on with Tab, and from the last control to the first", async () => {
    await click(setUp().trigger);
    await press("Tab");
    expect(focusedText()).to.equal("Last");
    await press("Tab");
    expect(focusedText()).to.equal("First");
  });

  it("moves back with Shift+Tab, and from the first control to the last", async () => {
    await click(setUp().trigger);
    await press("Shift+Tab");
    expect(focusedText()).to.equal("Last");
    await press("Shift+Tab");
    expect(focusedText()).to.equal("First");
  });

  it("wraps past disabled and hidden controls, and into a shadow root", async () => {
    const { trigger, dialog } = setUp(
      `<button>First</button><span><template shadowrootmode="open"><button>Shadow</button></template></span>
       <button disabled>Off</button><button hidden>Gone</button><input type="hidden">`,
    );
    await click(trigger);
    await press("Shift+Tab");
    expect(dialog.querySelector("span").shadowRoot.activeElement.textContent).to.equal("Shadow");
    await press("Tab");
    expect(focusedText()).to.equal("First");
  });

  it("wraps with Shift+Tab when the dialog itself has the focus", async () => {
    const { trigger, dialog } = setUp(content, {}, `tabindex="-1"`);
    await click(trigger);
    dialog.focus();
    await press("Shift+Tab");
    expect(focusedText()).to.equal("Last");
  });

  it("keeps the focus, and still closes, when it has no control", async () => {
    const { trigger, dialog } = setUp("<h2>Wait</h2>");
    await click(trigger);
    await press("Tab", "Shift+Tab");
    expect(document.activeElement === dialog).to.equal(true);
    await press("Escape");
    expect(dialog.open).to.equal(false);
  });

  it("leaves nothing in the markup after Tab", async () => {
    const { trigger, dialog } = setUp();
    await click(trigger);
    await press("Tab", "Tab");
    await until(() => dialog.children.length === 4);
  });

  it("closes with Escape, and gives the focus back", async () => {
    const { trigger, dialog, $open } = setUp();
    await click(trigger);
    await press("Escape");
    expect([dialog.open, $open.get(), focusedText()]).to.deep.equal([false, false, "Open"]);
  });

  it("leaves Escape to an IME", async () => {
    const { trigger, dialog } = setUp("<input aria-label='Name'>");
    await click(trigger);
    const init = { key: "Escape", isComposing: true, bubbles: true, cancelable: true };
    const event = new KeyboardEvent("keydown", init);
    const states = [];
    dialog.addEventListener("keydown", () => states.push(event.defaultPrevented, dialog.open));
    dialog.firstChild.dispatchEvent(event);
    expect(states).to.deep.equal([false, true]);
  });

  it("leaves Escape to a widget that has handled it", async () => {
    const { trigger, dialog } = setUp("<input aria-label='Name'>");
    await click(trigger);
    dialog.firstChild.addEventListener("keydown", (event) => event.preventDefault());
    await press("Escape");
    expect(dialog.open).to.equal(true);
  });

  it("lets Escape close a popover inside it first", async () => {
    const { trigger, dialog } = setUp(`<button popovertarget="tip">Help</button><p popover id="tip">Tip</p>`);
    await click(trigger);
    await press("Enter", "Escape");
    expect([dialog.lastChild.matches(":popover-open"), dialog.open]).to.deep.equal([false, true]);
  });
});

describe("dialog: focus", () => {
  it("starts at autofocus, or at initialFocus", async () => {
    const root = mount(
      `<div><dialog><button>A</button><button autofocus>B</button><button>C</button></dialog></div>`,
    );
    const dialog = root.firstChild;
    const ctx = createCtx();
    attachDialog(ctx, dialog, { $open: atom(true) });
    expect(focusedText()).to.equal("B");
    ctx.dispose();
    await until(() => !dialog.open);
    attachDialog(createCtx(), dialog, { $open: atom(true), initialFocus: dialog.lastChild });
    expect(focusedText()).to.equal("C");
  });

  it("returns to the trigger that was used, of several", async () => {
    const root = mount(`<div><button>One</button><button>Two</button><dialog>${content}</dialog></div>`);
    const [one, two, dialog] = root.children;
    attachDialog(createCtx(), dialog, { trigger: [one, two] });
    await click(two);
    await press("Escape");
    expect(focusedText()).to.equal("Two");
  });

  it("returns to a trigger that the click did not focus", async () => {
    const { root, trigger } = setUp();
    root.firstChild.focus();
    actLikeSafari(trigger);
    await click(trigger);
    await press("Escape");
    expect(focusedText()).to.equal("Open");
  });

  it("returns to a button that set the atom, though the click did not focus it", async () => {
    const { root, $open } = setUp();
    root.tabIndex = -1;
    root.focus();
    root.lastChild.innerHTML = "<b>After</b>";
    root.lastChild.onclick = () => $open.set(true);
    actLikeSafari(root.lastChild);
    await click(root.lastChild);
    await press("Escape");
    expect(document.activeElement === root.lastChild).to.equal(true);
  });

  for (const when of ["before", "after"]) {
    it(`goes to a control nearby when the opener is removed ${when} it closes`, async () => {
      const root = mount(
        `<div><button>Far</button><ul><li><button>Delete 1</button><li><button>Delete 2</button></ul><dialog>${content}</dialog></div>`,
      );
      const row = root.querySelector("li");
      const { $open } = attachDialog(createCtx(), root.lastChild, { trigger: row.firstChild });
      await click(row.firstChild);
      await settle();
      if (when === "before") row.remove();
      $open.set(false);
      row.remove();
      await until(() => focusedText() === "Delete 2");
    });
  }

  it("does not take its own closed controls for a place nearby", async () => {
    const root = mount(`<div><button>Open</button><dialog>${content}</dialog><button>Next</button></div>`);
    attachDialog(createCtx(), root.children[1], { trigger: root.firstChild });
    await click(root.firstChild);
    root.firstChild.remove();
    await press("Escape");
    expect(focusedText()).to.equal("Next");
  });

  it("leaves the focus where the page puts it on closing", async () => {
    const { root, trigger, $open } = setUp();
    await click(trigger);
    $open.listen(() => root.lastChild.focus());
    await press("Escape");
    await settle();
    expect(focusedText()).to.equal("After");
  });

  it("works inside a shadow root", async () => {
    const host = mount(
      `<div><template shadowrootmode="open"><button>Open</button><dialog><slot></slot></dialog></template><button>First</button><button>Last</button></div>`,
    );
    const [trigger, dialog] = host.shadowRoot.children;
    attachDialog(createCtx(), dialog, { trigger });
    await click(trigger);
    await click(host.lastChild);
    host.lastChild.focus();
    await press("Tab");
    expect([dialog.open, focusedText()]).to.deep.equal([true, "First"]);
    await press("Escape");
    expect(host.shadowRoot.activeElement === trigger).to.equal(true);
  });
});

describe("dialog: pointer", () => {
  it("closes on a click on the backdrop", async () => {
    const { trigger, $open } = setUp();
    await click(trigger);
    await clickBackdrop();
    expect([$open.get(), focusedText()]).to.deep.equal([false, "Open"]);
  });

  it("stays open on a click on its padding", async () => {
    const { trigger, dialog } = setUp();
    await click(trigger);
    const { x, y } = dialog.getBoundingClientRect();
    await sendMouse({ type: "click", position: [Math.round(x + 8), Math.round(y + 8)] });
    expect(dialog.open).to.equal(true);
  });

  it("stays open when selecting text ends on the backdrop", async () => {
    const { trigger, dialog } = setUp();
    await click(trigger);
    await drag(centre(dialog.querySelector("p")), [3, 3]);
    expect(dialog.open).to.equal(true);
  });

  it("stays open when a press on the backdrop ends inside", async () => {
    const { trigger, dialog } = setUp();
    await click(trigger);
    await drag([3, 3], centre(dialog.querySelector("p")));
    expect(dialog.open).to.equal(true);
  });

  it("stays open on a key's click after an earlier dismissal", async () => {
    const { trigger, dialog } = setUp();
    await click(trigger);
    await clickBackdrop();
    await press("Enter", "Enter");
    expect(dialog.open).to.equal(true);
  });

  it("ignores the backdrop without lightDismiss", async () => {
    const { trigger, dialog } = setUp(content, { lightDismiss: false });
    await click(trigger);
    await clickBackdrop();
    expect(dialog.open).to.equal(true);
  });

  it("stays open when cancel is prevented, or under closedby=none", async () => {
    const { trigger, dialog } = setUp();
    dialog.oncancel = (event) => event.preventDefault();
    await click(trigger);
    await press("Escape", "Escape", "Escape");
    await clickBackdrop();
    dialog.oncancel = null;
    dialog.setAttribute("closedby", "none");
    await clickBackdrop();
    expect(dialog.open).to.equal(true);
  });

  it("does not follow a trigger that is a link", async () => {
    const root = mount(`<div><a href="#edit">Edit</a><dialog>${content}</dialog></div>`);
    attachDialog(createCtx(), root.lastChild, { trigger: root.firstChild });
    await click(root.firstChild);
    expect([root.lastChild.open, location.hash]).to.deep.equal([true, ""]);
  });
});

describe("dialog: state", () => {
  it("follows a form with method=dialog, and forgets its answer on opening again", async () => {
    const { trigger, dialog, $open } = setUp(`<form method="dialog"><button value="yes">Yes</button></form>`);
    await click(trigger);
    await press("Enter");
    await until(() => !$open.get());
    expect([dialog.returnValue, focusedText(), isLocked()]).to.deep.equal(["yes", "Open", false]);
    await press("Enter", "Escape");
    expect(dialog.returnValue).to.equal("");
  });

  it("follows showModal() and close()", async () => {
    const { dialog, $open } = setUp();
    dialog.showModal();
    await until(() => $open.get() && isLocked());
    dialog.close();
    await until(() => !$open.get() && !isLocked());
  });

  it("makes a dialog that the server sent open a modal one", () => {
    const { dialog, $open } = setUp(content, {}, "open");
    expect([dialog.matches(":modal"), $open.get(), isLocked()]).to.deep.equal([true, true, true]);
  });

  it("keeps a dialog that was opened before the code arrived, and its focus", () => {
    const dialog = mount(`<dialog>${content}</dialog>`);
    dialog.showModal();
    dialog.lastChild.focus();
    const { $open } = attachDialog(createCtx(), dialog, { $open: atom(false) });
    expect([$open.get(), focusedText()]).to.deep.equal([true, "Last"]);
  });

  it("is named by its heading, and passes axe closed and open", async () => {
    const { root, trigger, dialog } = setUp();
    expect([trigger.ariaHasPopup, trigger.ariaExpanded]).to.deep.equal(["dialog", "false"]);
    await expectAccessible(root);
    await click(trigger);
    expect(document.getElementById(dialog.getAttribute("aria-labelledby")).textContent).to.equal("Rename");
    expect(trigger.ariaExpanded).to.equal("true");
    await expectAccessible(root);
  });

  it("takes its name from content that is loaded or swapped later", async () => {
    const { trigger, dialog } = setUp("Loading");
    await click(trigger);
    for (const title of ["Edit", "Saved"]) {
      dialog.innerHTML = `<h2>${title}</h2>`;
      await until(
        () => document.getElementById(dialog.getAttribute("aria-labelledby"))?.textContent === title,
      );
    }
  });

  it("keeps the server's name, and gives two instances different ids", () => {
    expect(setUp(content, {}, `aria-label="Mine"`).dialog.hasAttribute("aria-labelledby")).to.equal(false);
    expect(setUp().dialog.firstChild.id).not.to.equal(setUp().dialog.firstChild.id);
  });

  it("names what it found in place of a dialog", () => {
    expect(() => attachDialog(createCtx(), mount("<div></div>"))).to.throw(
      "expected a <dialog>, found <div>",
    );
    expect(() => attachDialog(createCtx(), null)).to.throw("attachDialog: expected a <dialog>, found null");
  });
});

describe("dialog: not modal", () => {
  const setUpBeside = () => setUp(content, { modal: false }, `style="top: 100px"`);

  it("leaves the page usable, and lets Tab out", async () => {
    const { root, trigger, dialog } = setUpBeside();
    await click(trigger);
    expect([dialog.open, dialog.matches(":modal"), isLocked()]).to.deep.equal([true, false, false]);
    await expectAccessible(root);
    await press("Tab", "Tab");
    expect(focusedText()).to.equal("After");
  });

  it("closes with Escape, with its trigger, and on a click outside that keeps its focus", async () => {
    const { root, trigger, dialog } = setUpBeside();
    await click(trigger);
    await press("Escape");
    expect([dialog.open, focusedText()]).to.deep.equal([false, "Open"]);
    await click(trigger);
    await click(trigger);
    expect(dialog.open).to.equal(false);
    await click(trigger);
    const field = root.appendChild(document.createElement("input"));
    await click(field);
    await settle();
    expect([dialog.open, document.activeElement === field]).to.deep.equal([false, true]);
  });
});

describe("dialog: one over another", () => {
  for (const [way, dismiss] of [
    ["Escape", () => press("Escape")],
    ["a backdrop click", clickBackdrop],
  ]) {
    it(`closes only the topmost with ${way}, and keeps the lock and the focus`, async () => {
      const { outer, inner } = setUpNested();
      await click(outer.trigger);
      await click(inner.trigger);
      await dismiss();
      await settle();
      expect([inner.dialog.open, outer.dialog.open]).to.deep.equal([false, true]);
      expect([isLocked(), focusedText()]).to.deep.equal([true, "More"]);
      await dismiss();
      expect([outer.dialog.open, isLocked(), focusedText()]).to.deep.equal([false, false, "Open"]);
    });
  }

  it("closes only the topmost of two that a script opened together", async () => {
    const [under, over] = [setUp(), setUp()];
    under.$open.set(true);
    over.$open.set(true);
    await press("Escape");
    await settle();
    expect([under.dialog.open, over.dialog.open]).to.deep.equal([true, false]);
  });

  it("keeps Tab in the inner one", async () => {
    const { outer, inner } = setUpNested();
    await click(outer.trigger);
    await click(inner.trigger);
    await press("Tab", "Shift+Tab");
    expect(focusedText()).to.equal("Deep");
  });

  it("leaves no invisible modal when the outer one closes first", async () => {
    const { outer, inner } = setUpNested();
    await click(outer.trigger);
    await click(inner.trigger);
    await settle();
    outer.$open.set(false);
    await until(() => !inner.$open.get() && !isLocked());
    expect([document.querySelector(":modal"), focusedText()]).to.deep.equal([null, "Open"]);
  });
});

describe("dialog: the page behind", () => {
  for (const [kind, css] of [
    ["a plain page", ""],
    ["a page that always has a scrollbar", "html { overflow-y: scroll }"],
  ]) {
    it(`does not shift sideways or lose its place on ${kind}`, () => {
      const page = mount(`<div style="height: 3000px"><style>${css}</style></div>`);
      const { $open } = setUp(content, { trigger: null });
      scrollTo(0, 500);
      afterTest(() => scrollTo(0, 0));
      const before = page.getBoundingClientRect();
      $open.set(true);
      expect(isLocked()).to.equal(true);
      expect(page.getBoundingClientRect().toJSON()).to.deep.equal(before.toJSON());
      $open.set(false);
      expect(page.getBoundingClientRect().toJSON()).to.deep.equal(before.toJSON());
    });
  }

  it("does not shift on a page with no scrollbar", () => {
    const { root, $open } = setUp();
    const width = root.offsetWidth;
    $open.set(true);
    expect(root.offsetWidth).to.equal(width);
  });

  it("is locked only while open, however quickly it closes and opens", async () => {
    const { dialog, $open } = setUp();
    for (const open of [true, false, true, false, true]) $open.set(open);
    await settle();
    expect([dialog.matches(":modal"), $open.get(), isLocked()]).to.deep.equal([true, true, true]);
    for (const open of [false, true, false]) $open.set(open);
    await settle();
    expect([dialog.open, isLocked()]).to.deep.equal([false, false]);
  });

  it("is released, and gets the focus back, when the open dialog is removed", async () => {
    const { trigger, dialog, $open } = setUp();
    await click(trigger);
    await settle();
    dialog.remove();
    await until(() => !isLocked());
    expect([$open.get(), focusedText()]).to.deep.equal([false, "Open"]);
  });

  it("is released at cleanup, after which nothing listens", async () => {
    const { ctx, trigger, dialog, $open } = setUp();
    await click(trigger);
    ctx.dispose();
    await until(() => !dialog.open);
    expect([isLocked(), $open.lc, focusedText()]).to.deep.equal([false, 0, "Open"]);
    await click(trigger);
    expect(dialog.open).to.equal(false);
  });
});

describe("dialog: a page that changes", () => {
  function setUpComponent() {
    const tag = uniqueTag();
    define(tag, (ctx) => attachDialog(ctx, ctx.getElement("dialog"), { trigger: ctx.getElement("button") }));
    return mount(`<div><${tag}><button>Open</button><dialog>${content}</dialog></${tag}></div>`).firstChild;
  }

  it("opens again when effects run after a morph stripped it", async () => {
    const { ctx, trigger, dialog } = setUp();
    await click(trigger);
    for (const name of dialog.getAttributeNames()) dialog.removeAttribute(name);
    ctx.rerun();
    await settle();
    expect([dialog.open, dialog.matches(":modal"), focusedText()]).to.deep.equal([true, true, "First"]);
    await press("Escape");
    expect([isLocked(), focusedText()]).to.deep.equal([false, "Open"]);
  });

  it("closes fully when a morph stripped it and no effect runs", async () => {
    const { trigger, dialog, $open } = setUp();
    await click(trigger);
    await settle();
    dialog.removeAttribute("open");
    await until(() => !$open.get());
    expect([dialog.matches(":modal"), isLocked(), focusedText()]).to.deep.equal([false, false, "Open"]);
  });

  it("frees the page when it is opened and stripped within one frame", async () => {
    const { dialog } = setUp();
    dialog.showModal();
    dialog.removeAttribute("open");
    await until(() => !dialog.matches(":modal"));
  });

  it("stays modal when it alone is moved", async () => {
    const { root, trigger, dialog } = setUp();
    await click(trigger);
    await settle();
    root.append(dialog);
    await until(() => dialog.matches(":modal"));
  });

  it("starts closed in a cached copy of a page where it was open", async () => {
    const host = setUpComponent();
    await click(host.firstChild);
    const copy = host.cloneNode(true);
    host.replaceWith(copy);
    expect([copy.lastChild.open, copy.firstChild.ariaExpanded, isLocked()]).to.deep.equal([
      false,
      "false",
      false,
    ]);
  });

  it("stays modal when its component is moved", async () => {
    const host = setUpComponent();
    await click(host.firstChild);
    host.parentNode.append(host);
    await settle();
    expect([host.lastChild.matches(":modal"), isLocked()]).to.deep.equal([true, true]);
    await press("Escape");
    expect([isLocked(), focusedText()]).to.deep.equal([false, "Open"]);
  });

  it("gives the focus back when a component that the server sent open is removed", async () => {
    const tag = uniqueTag();
    define(tag, (ctx) => attachDialog(ctx, ctx.getElement("dialog")));
    const root = mount("<div><button>Other</button><button>Edit</button></div>");
    root.lastChild.focus();
    root.insertAdjacentHTML("beforeend", `<${tag}><dialog open>${content}</dialog></${tag}>`);
    expect(focusedText()).to.equal("First");
    root.lastChild.remove();
    await until(() => focusedText() === "Edit");
    expect(isLocked()).to.equal(false);
  });
});
