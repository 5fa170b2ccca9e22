// Markup as web frameworks, CSS kits and the W3C's own examples write it.
import { expect } from "chai";
import {
  attachAccordion,
  attachCombobox,
  attachDialog,
  attachDisclosure,
  attachListbox,
  attachMenu,
  attachRovingFocus,
  attachTabs,
  attachTooltip,
  attachValidation,
} from "skerry/attachments";
import * as v from "valibot";
import { click, mount } from "../support/dom.js";
import { byText, createCtx, expectAccessible, focusedText, press, textsOf, trail, type } from "./support.js";

/** Mounts markup in a form. `followed` lists the links and submit buttons that the browser would act on. */
function setUp(markup) {
  const form = mount(`<form>${markup}</form>`);
  const ctx = createCtx();
  const followed = [];
  ctx.on(window, "submit", (event) => {
    event.preventDefault();
    followed.push(event.submitter?.value || "submit");
  });
  ctx.on(window, "click", (event) => {
    const link = event.target.closest("a[href]");
    if (!link || event.defaultPrevented) return;
    event.preventDefault();
    followed.push(link.getAttribute("href"));
  });
  return { form, ctx, followed, parts: [...form.children] };
}

const none = 'style="display: none"';

describe("an inline display: none", () => {
  it("starts a disclosure closed, and gives way when it opens", async () => {
    const { ctx, parts } = setUp(`<button>More</button><p ${none}>Text</p>`);
    const { $open } = attachDisclosure(ctx, ...parts);
    expect($open.get()).to.equal(false);
    await click(parts[0]);
    expect(parts[1].checkVisibility()).to.equal(true);
  });

  it("says which section of an accordion is open", () => {
    const { ctx, form } = setUp(
      `<h3><button>A</button></h3><p ${none}>a</p><h3><button>B</button></h3><p>b</p>`,
    );
    expect(attachAccordion(ctx, form).$open.get()).to.eql([1]);
  });

  it("says which tab is selected, and gives way to another", async () => {
    const { ctx, parts } = setUp(`<div><button>A</button><button>B</button></div><p ${none}>a</p><p>b</p>`);
    expect(attachTabs(ctx, parts[0]).$selected.get()).to.equal(1);
    await click(byText("A"));
    expect(parts.slice(1).map((panel) => panel.checkVisibility())).to.eql([true, false]);
  });

  const popups = {
    menu: [attachMenu, "<button>Open</button>"],
    combobox: [attachCombobox, '<input aria-label="City">'],
    tooltip: [(...parts) => attachTooltip(...parts).$open.set(true), "<button>Save</button>"],
  };
  for (const [name, [attach, opener]] of Object.entries(popups)) {
    it(`gives way when a ${name} opens`, async () => {
      const { ctx, parts } = setUp(`${opener}<ul ${none}><li>One</li></ul>`);
      attach(ctx, ...parts);
      parts[0].focus();
      await press("ArrowDown");
      expect(parts[1].checkVisibility()).to.equal(true);
    });
  }

  it("marks a message as not on show, and gives way to an error", async () => {
    const { ctx, form, parts } = setUp(
      `<input name="a" aria-label="A"><p data-error-for="a" ${none}>Required</p><button>Go</button>`,
    );
    const { $errors } = attachValidation(
      ctx,
      form,
      v.object({ a: v.pipe(v.string(), v.nonEmpty("Required")) }),
    );
    expect($errors.get()).to.eql({});
    await click(parts[2]);
    expect(parts[1].checkVisibility()).to.equal(true);
  });
});

describe("a list is one tab stop", () => {
  const lists = {
    "with a tabindex of its own": [attachListbox, 'role="listbox" tabindex="0"'],
    "when it scrolls": [attachListbox, 'style="height: 1em; overflow: auto"'],
    "under roving focus, with a tabindex of its own": [
      (ctx, list) => attachRovingFocus(ctx, list, "li"),
      'tabindex="0"',
    ],
  };
  for (const [name, [attach, attributes]] of Object.entries(lists)) {
    it(name, async () => {
      const { ctx, parts } = setUp(
        `<button>Before</button><ul ${attributes}><li>A</li><li>B</li><li>C</li></ul><button>After</button>`,
      );
      attach(ctx, parts[1]);
      parts[0].focus();
      expect(await trail(["Tab", "Tab", "Shift+Tab", "Shift+Tab"])).to.eql(["A", "After", "A", "Before"]);
    });
  }
});

describe("the orientation option", () => {
  const cases = [
    ['role="toolbar"', "vertical", "vertical"],
    ['role="toolbar"', "both", null],
    ['role="grid"', "vertical", null],
    ["", "vertical", null],
  ];
  for (const [role, orientation, expected] of cases) {
    it(`"${orientation}" gives <div ${role}> aria-orientation ${expected}`, () => {
      const { ctx, parts } = setUp(`<div ${role}><button>A</button></div>`);
      attachRovingFocus(ctx, parts[0], "button", { orientation });
      expect(parts[0].ariaOrientation).to.equal(expected);
    });
  }
});

describe("a menu", () => {
  function setUpMenu(content) {
    const page = setUp(`<button>Open</button><ul hidden>${content}</ul>`);
    const chosen = [];
    const { $open } = attachMenu(page.ctx, ...page.parts, { onSelect: (item) => chosen.push(item.value) });
    page.parts[0].focus();
    return { ...page, $open, chosen };
  }

  it("passes over a heading and an empty row", async () => {
    const { form } = setUpMenu(`<li><h6>Account</h6></li><li>Profile</li><li class="divider"></li>
      <li><h6>Billing</h6><p>Cards</p></li>`);
    expect(await trail(["Enter", "ArrowDown", "ArrowDown"])).to.eql(["Profile", "BillingCards", "Profile"]);
    await expectAccessible(form);
  });

  it("finds a submit input by its value, and submits with it", async () => {
    const { followed } = setUpMenu(`<li>Edit</li><li><input type="submit" value="Delete"></li>`);
    await press("Enter", "d", "Enter");
    expect(followed).to.eql(["Delete"]);
  });

  const checkables = `<li><label><input type="checkbox" name="wrap" value="wrap"> Wrap</label></li>
    <li><label><input type="radio" name="size" value="s" checked> Small</label></li>
    <li><input type="radio" name="size" value="l" id="large"><label for="large">Large</label></li>`;

  it("checks native checkboxes and radios by key", async () => {
    const { form, chosen, $open } = setUpMenu(checkables);
    const posted = () => [...new FormData(form).values()].join();
    expect(await trail(["Enter", "Space", "ArrowUp", "Space"], posted)).to.eql([
      "s",
      "wrap,s",
      "wrap,s",
      "wrap,l",
    ]);
    await expectAccessible(form);
    expect(await trail(["s", "Enter"], posted)).to.eql(["wrap,l", "wrap,s"]);
    expect([chosen, $open.get(), textsOf(form, "[aria-checked]")]).to.eql([["wrap", "l", "s"], false, []]);
  });

  it("chooses once for a click on a label", async () => {
    const { form, chosen } = setUpMenu(checkables);
    await press("Enter");
    await click(byText("Large"));
    expect([chosen, form.size.value, focusedText()]).to.eql([["l"], "l", "Open"]);
  });
});

describe("options that are links or buttons", () => {
  const links = `<li><a href="/oslo">Oslo</a></li><li><a href="/rome">Rome</a></li>`;

  it("are filtered with their rows, and followed by Enter, in a combobox", async () => {
    const { ctx, form, parts, followed } = setUp(`<input aria-label="City"><ul hidden>${links}</ul>`);
    attachCombobox(ctx, ...parts);
    parts[0].focus();
    await type("r");
    expect(textsOf(form, "li:not([hidden])")).to.eql(["Rome"]);
    await expectAccessible(form);
    await press("ArrowDown", "Enter");
    expect(followed).to.eql(["/rome"]);
  });

  it("are passed over by Tab in a combobox", async () => {
    const { ctx, parts } = setUp(`<input aria-label="City"><ul hidden>${links}</ul><button>After</button>`);
    attachCombobox(ctx, parts[0], parts[1]);
    await click(parts[0]);
    expect(await trail(["Tab"])).to.eql(["After"]);
  });

  it("are followed by Enter in a listbox, unless disabled", async () => {
    const { ctx, form, parts, followed } = setUp(
      `<ul aria-label="City">${links}<li><a href="/bern" aria-disabled="true">Bern</a></li></ul>`,
    );
    attachListbox(ctx, parts[0]);
    form.querySelector("a").focus();
    await press("ArrowDown", "Enter", "ArrowDown", "Enter");
    expect(followed).to.eql(["/rome"]);
    await expectAccessible(form);
  });

  it("toggle once, and do not submit the form", async () => {
    const { ctx, parts, followed } = setUp(
      `<div aria-label="Size"><button>S</button><button>M</button></div>`,
    );
    const { $value } = attachListbox(ctx, parts[0], { multiple: true });
    await click(byText("S"));
    await press("ArrowDown", "Space");
    expect([$value.get(), followed]).to.eql([["S", "M"], []]);
  });

  it("leave the role to a row that has text of its own", () => {
    const { ctx, form, parts } = setUp(`<ul><li>Oslo <a href="/oslo">map</a></li></ul>`);
    attachListbox(ctx, parts[0]);
    expect(textsOf(form, "[role=option]")).to.eql(["Oslo map"]);
  });
});

describe("a tab list", () => {
  it("may be plain rows", async () => {
    const { ctx, form, parts } = setUp("<ul><li>A</li><li>B</li></ul><div>a</div><div>b</div>");
    const { $selected } = attachTabs(ctx, parts[0]);
    await click(byText("B"));
    expect([$selected.get(), ...(await trail(["ArrowLeft", "Tab"]))]).to.eql([1, "A", "a"]);
    await expectAccessible(form);
  });
});

describe("a listbox", () => {
  it("is named by a label for its id", async () => {
    const { ctx, form, parts } = setUp(`<label for="id_size">Size</label><ul id="id_size"><li>S</li></ul>`);
    attachListbox(ctx, parts[1]);
    expect(document.getElementById(parts[1].getAttribute("aria-labelledby"))).to.equal(parts[0]);
    await expectAccessible(form);
  });
});

describe("a dialog", () => {
  it("takes a NodeList of links as triggers, and leaves them a click for a new tab", async () => {
    const { ctx, form, parts, followed } = setUp(`<a href="/a">A</a><a href="/b">B</a><dialog>Text</dialog>`);
    const { $open } = attachDialog(ctx, parts[2], { trigger: form.querySelectorAll("a") });
    parts[0].dispatchEvent(new MouseEvent("click", { ctrlKey: true, bubbles: true, cancelable: true }));
    expect($open.get()).to.equal(false);
    await click(parts[1]);
    expect([$open.get(), followed]).to.eql([true, ["/a"]]);
  });
});

describe("an accordion", () => {
  it("says what it needs when given <details>", () => {
    const { ctx, form } = setUp("<details><summary>A</summary>a</details>");
    expect(() => attachAccordion(ctx, form)).to.throw(
      'a <button> inside a heading, found only <summary> "A"',
    );
  });
});
