import { expect } from "chai";
import { attachMenu, attachRovingFocus } from "skerry/attachments";
import { click, mount, nextFrame, until } from "../support/dom.js";
import { byText, createCtx, focusedText, parkMouse, press, textsOf, trail } from "./support.js";

const bar = (name) => `<div role="toolbar"><button>${name}1</button><button>${name}2</button></div>`;
const hideFirst = "<style>[role=toolbar] > :first-child { display: none }</style>";

function attachBars(root) {
  for (const each of root.querySelectorAll("[role=toolbar]")) attachRovingFocus(createCtx(), each, "button");
}

describe("a list whose stop CSS hides", () => {
  it("moves it by the next frame, for a Tab that comes from outside the page", async () => {
    const root = mount(`<div>${hideFirst}${bar("A")}${bar("B")}</div>`);
    attachBars(root);
    await until(() => textsOf(root, '[tabindex="0"]').join() === "A2,B2");
  });

  async function hideLater(markup) {
    const root = mount(`<div>${markup}</div>`);
    attachBars(root);
    await nextFrame();
    mount(hideFirst);
    return root;
  }

  it("is found by Shift+Tab, one after another", async () => {
    await hideLater(`${bar("A")}<p><a>No stop</a></p>${bar("B")}<button>End</button>`);
    byText("End").focus();
    expect(await trail(["Shift+Tab", "Shift+Tab"])).to.eql(["B2", "A2"]);
  });

  it("is found by Tab from text that was pressed", async () => {
    await hideLater(`<button>Start</button><p>Text</p>${bar("A")}<button>End</button>`);
    await click(byText("Text"));
    expect(await trail(["Tab"])).to.eql(["A2"]);
    await parkMouse();
  });

  it("is found in a shadow root", async () => {
    const root = mount("<div><button>Start</button><div></div><button>End</button></div>");
    const shadow = root.children[1].attachShadow({ mode: "open" });
    shadow.innerHTML = bar("A");
    attachBars(shadow);
    await nextFrame();
    shadow.querySelector("button").style.display = "none";
    byText("Start").focus();
    await press("Tab");
    expect(shadow.activeElement.textContent).to.equal("A2");
  });
});

describe("a menu that has not been opened", () => {
  function setUp(items, attributes = "") {
    const form = mount(`<form><input name="boat"><button id="more" type="button">More</button>
      <ul hidden ${attributes}>${items}</ul><button value="save">Save</button></form>`);
    const [sent, chosen] = [[], []];
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      sent.push(event.submitter.value);
    });
    const menu = form.querySelector("ul");
    attachMenu(createCtx(), byText("More"), menu, { onSelect: (item) => chosen.push(item.textContent) });
    return { form, menu, sent, chosen };
  }

  it("lets a script click its items", () => {
    const { chosen } = setUp(
      `<li role="menuitemcheckbox">Wrap</li><li><button type="button">Copy</button></li>`,
    );
    for (const text of ["Wrap", "Copy"]) byText(text).click();
    expect([chosen, byText("Wrap").ariaChecked]).to.eql([["Wrap", "Copy"], "true"]);
  });

  for (const first of ["<button>Copy</button>", "<button disabled>Copy</button>", '<input type="submit">']) {
    it(`leaves Enter in a field to the form's own button, not to ${first}`, async () => {
      const { form, sent, chosen } = setUp(
        `<li>${first}</li><li><button value="delete">Delete</button></li>`,
      );
      form.boat.focus();
      await press("Enter");
      expect([sent, chosen]).to.eql([["save"], []]);
      await until(() => byText("Delete").type === "submit");
      byText("More").focus();
      await press("ArrowUp", "Enter");
      expect(sent).to.eql(["save", "delete"]);
    });
  }

  it("drops the server's aria-activedescendant, in a submenu too", async () => {
    const { form } = setUp(
      `<li id="copy">Copy</li><li><span role="menuitem">Share</span>
        <ul aria-activedescendant="mail"><li id="mail">Mail</li><li>Fax</li></ul></li>`,
      'aria-activedescendant="copy"',
    );
    byText("More").focus();
    await press("ArrowUp", "ArrowRight", "ArrowDown");
    expect([focusedText(), form.querySelector("[aria-activedescendant]")]).to.eql(["Fax", null]);
  });
});
