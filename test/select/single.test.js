import { expect } from "chai";
import { attachSelect } from "skerry/attachments";
import {
  createCtx,
  dispatchKey,
  expectAccessible,
  isOnTop,
  press,
  trail,
  type,
} from "../attachments/support.js";
import { click, mount, nextFrame, until } from "../support/dom.js";
import { formWith, oneChoice, optionsOf, ports, setUp, viewOf } from "./support.js";

const withBergen = ports.replace('"bgo"', '"bgo" selected');

describe("attachSelect: the field", () => {
  it("is one unnamed combobox that shows the choice, and is the only tab stop", async () => {
    const it = setUp(formWith("", withBergen));
    expect(it.root.querySelectorAll("input[role=combobox]")).to.have.length(1);
    expect(it.input.value).to.equal("Bergen");
    expect([...new FormData(it.root)]).to.deep.equal([["port", "bgo"]]);
    it.root.querySelector("input").focus();
    const stops = await trail(
      ["Tab", "Tab", "Shift+Tab", "Shift+Tab"],
      () => document.activeElement.ariaLabel ?? document.activeElement.role,
    );
    expect(stops).to.deep.equal(["combobox", "After", "combobox", "Before"]);
    expect(it.events).to.deep.equal([]);
  });

  it("shows the empty first option as its placeholder, unless it is given one", () => {
    const it = setUp();
    expect([it.input.value, it.input.placeholder]).to.deep.equal(["", "---------"]);
    expect(setUp(formWith(), { placeholder: "Any" }).input.placeholder).to.equal("Any");
  });

  it("is named and focused by the select's label", async () => {
    const it = setUp();
    const label = it.root.querySelector("label");
    expect(it.input.getAttribute("aria-labelledby")).to.equal(label.id);
    await click(label);
    expect(document.activeElement).to.equal(it.input);
    expect(it.isOpen()).to.equal(false);
  });

  it("has the select fire blur once, when the person leaves", async () => {
    let blurs = 0;
    const it = setUp(formWith(), {}, (select) => select.addEventListener("blur", () => blurs++));
    await click(it.root.querySelector("label"));
    await it.choose("Bergen");
    expect(blurs).to.equal(0);
    await press("Tab");
    expect(blurs).to.equal(1);
  });

  it("works inside its label, whose own words name it", async () => {
    const it = setUp(`<label><b>Home</b> port <span><select>${ports}</select></span></label>`);
    await it.choose("Bergen");
    expect([it.values(), it.isOpen(), it.input.ariaLabel]).to.deep.equal([["bgo"], false, "Home port"]);
    await expectAccessible(it.root);
  });

  it("takes the focus that the select had before the code arrived", () => {
    const it = setUp(formWith(), {}, (select) => select.focus());
    expect(document.activeElement).to.equal(it.input);
  });

  it("passes axe closed, open, and with no results", async () => {
    const it = setUp(
      formWith("required", `${ports}<optgroup label="South">${optionsOf("Dover")}</optgroup>`),
    );
    await expectAccessible(it.root);
    await click(it.input);
    await expectAccessible(it.root);
    await type("zz");
    await expectAccessible(it.root);
  });

  it("puts the list under the field with no stylesheet, and marks the active option", async () => {
    const it = setUp();
    await click(it.input);
    await press("ArrowDown");
    const [field, list] = [it.input, it.listbox].map((part) => part.getBoundingClientRect());
    expect(list.top - field.bottom).to.be.within(0, 12);
    expect(list.left - field.left).to.be.within(0, 12);
    const [active, other] = ["Ålesund", "Bergen"].map(
      (text) => getComputedStyle(it.row(text)).backgroundColor,
    );
    expect(active).not.to.equal(other);
  });

  it("works in a shadow root", async () => {
    const host = mount(`<div><template shadowrootmode="open">${formWith()}</template></div>`);
    const it = viewOf(host.shadowRoot);
    attachSelect(createCtx(), it.select);
    expect(getComputedStyle(it.select).opacity).to.equal("0");
    await click(it.input);
    await type("ler");
    await press("Enter");
    expect(it.values()).to.deep.equal(["ler"]);
  });

  it("gives the select back at cleanup", () => {
    let before;
    const it = setUp(formWith('tabindex="3"'), {}, (select) => {
      before = select.parentNode.innerHTML;
    });
    expect(it.input.tabIndex).to.equal(3);
    it.ctx.dispose();
    expect(it.select.parentNode.innerHTML).to.equal(before);
  });

  it("names what it got in place of a select", () => {
    expect(() => attachSelect(createCtx(), null)).to.throw("attachSelect: expected a <select>, found null");
    expect(() => attachSelect(createCtx(), mount("<input>"))).to.throw("found <input>");
  });
});

describe("attachSelect: choosing", () => {
  it("fires one input and one change on the select, and none of the field's own", async () => {
    const it = setUp();
    await click(it.input);
    await type("ber");
    expect(it.events).to.deep.equal([]);
    await click(it.row("Bergen"));
    expect(document.activeElement).to.equal(it.input);
    await press("Tab");
    expect([it.events, it.input.value, it.isOpen()]).to.deep.equal([oneChoice, "Bergen", false]);
  });

  it("fires nothing when the choice is made again", async () => {
    const it = setUp(formWith("", withBergen));
    await it.choose("Bergen");
    expect([it.events, it.isOpen()]).to.deep.equal([[], false]);
  });

  it("offers every option when it opens, with the keys on the choice", async () => {
    const it = setUp(formWith("", withBergen));
    await click(it.input);
    expect(it.offered()).to.deep.equal(["---------", "Ålesund", "Bergen", "Kirkwall", "Lerwick", "Tórshavn"]);
    expect([it.active(), it.row("Bergen").ariaSelected, it.input.ariaExpanded]).to.deep.equal([
      "Bergen",
      "true",
      "true",
    ]);
  });

  it("starts a new search with the first letter, after a click, Tab or a choice", async () => {
    const it = setUp(formWith("", withBergen));
    await click(it.input);
    await type("ler");
    await press("Enter");
    await type("tor");
    await press("Enter", "Tab", "Shift+Tab");
    await type("al");
    expect([it.input.value, it.values()]).to.deep.equal(["al", ["tho"]]);
  });

  it("filters by each word, ignoring case and accents, and takes signs as text", async () => {
    const it = setUp(formWith("", optionsOf("São Tomé", "Saint-Malo", "C++ (old)", "&lt;img src=x&gt;")));
    for (const [text, offered] of [
      ["TOME sao", ["São Tomé"]],
      ["+ (", ["C++ (old)"]],
      ["<img", ["<img src=x>"]],
      [".*", []],
    ]) {
      await click(it.input);
      await type(text);
      expect(it.offered()).to.deep.equal(offered);
      expect(it.message()).to.equal(offered[0] ? "" : "No results");
      await press("Escape");
    }
    expect(it.root.querySelector("img")).to.equal(null);
  });

  it("guesses the whole name first, then a beginning", async () => {
    const it = setUp(formWith("", optionsOf("British Indian Ocean", "India", "Nigeria", "Niger")));
    await click(it.input);
    await type("ind");
    expect(it.active()).to.equal("India");
    await press("Escape");
    await type("niger");
    expect(it.active()).to.equal("Niger");
  });

  it("goes back to the choice when text that names no option is left", async () => {
    const it = setUp(formWith("", withBergen));
    for (const leave of [
      () => press("Tab"),
      () => click(it.root.querySelector("input")),
      () => press("Escape"),
    ]) {
      for (const text of ["ler", "kirkwall"]) {
        await click(it.input);
        await type(text);
        await leave();
        expect([it.input.value, it.isOpen(), it.events]).to.deep.equal(["Bergen", false, []]);
      }
    }
  });

  it("posts the option whose whole name was typed before a click on Send", async () => {
    const it = setUp();
    it.root.prepend(it.root.querySelector("button"));
    await click(it.input);
    await type("torshavn ");
    await click(it.root.querySelector("button"));
    expect([it.posts, it.input.value]).to.deep.equal([["port=tho"], "Tórshavn"]);
  });

  it("takes an emptied field for the empty option, if there is one to choose", async () => {
    for (const [options, value] of [
      [withBergen, ""],
      [withBergen.replace('""', '"" disabled'), "bgo"],
    ]) {
      const it = setUp(formWith("", options));
      await click(it.input);
      await press("Backspace", "Tab");
      expect(it.values()).to.deep.equal([value]);
    }
  });

  it("tells apart options with the same value, or the same label", async () => {
    const it = setUp(
      formWith(
        "",
        `<option value="1">Canada<option value="1">USA<option value="a">Perth<option value="b">Perth`,
      ),
    );
    await it.choose("USA");
    expect([it.select.selectedIndex, it.input.value]).to.deep.equal([1, "USA"]);
    await type("perth");
    await press("ArrowDown", "Enter");
    await type("perth");
    await press("Tab");
    expect(it.values()).to.deep.equal(["b"]);
  });

  it("carries over groups, and disabled, hidden and labelled options", async () => {
    const it = setUp(
      formWith(
        "",
        `<option value="" label=" "></option><option hidden>Hull</option>
        <optgroup label="Norway"><option label="Oslo">The port of Oslo</option></optgroup><hr>
        <optgroup label="Closed" disabled><option>Dunwich</option></optgroup><option>Cork</option>`,
      ),
    );
    const groups = () =>
      [...it.root.querySelectorAll("[role=group]")].map(
        (group) => `${group.ariaLabel}: ${group.lastChild.textContent}`,
      );
    await it.choose("Dunwich");
    expect([it.events, it.isOpen(), it.row("Dunwich").ariaDisabled]).to.deep.equal([[], true, "true"]);
    expect(it.offered()).to.deep.equal(["—", "Oslo", "Dunwich", "Cork"]);
    expect(groups()).to.deep.equal(["Norway: Oslo", "Closed: Dunwich"]);
    await type("osl");
    expect(groups()).to.deep.equal(["Norway: Oslo"]);
  });

  for (const [markup, offered] of [
    ['<option style="display:none">Hull</option>', ["Cork"]],
    ['<optgroup label="England" style="display: none"><option>Hull</option></optgroup>', ["Cork"]],
    ['<optgroup label="England" hidden><option>Hull</option></optgroup>', ["Cork"]],
    ['<option style="color: red">Hull</option>', ["Cork", "Hull"]],
  ]) {
    it(`offers ${offered.join(" and ")} beside ${markup}`, async () => {
      const it = setUp(formWith("", `<option>Cork</option>${markup}`));
      it.input.focus();
      await trail(["ArrowDown"], it.active);
      expect(it.offered()).to.deep.equal(offered);
    });
  }
});

describe("attachSelect: keys", () => {
  it("moves past disabled options and stops at the ends, choosing nothing", async () => {
    const it = setUp(formWith("", withBergen));
    it.input.focus();
    const seen = await trail(
      ["ArrowDown", "ArrowDown", "PageDown", "ArrowDown", "ArrowUp", "ArrowUp", "Home", "End"],
      it.active,
    );
    expect(seen).to.deep.equal([
      "Bergen",
      "Lerwick",
      "Tórshavn",
      "Tórshavn",
      "Lerwick",
      "Bergen",
      "---------",
      "Tórshavn",
    ]);
    expect(it.events).to.deep.equal([]);
    await press("Tab");
    expect([it.values(), document.activeElement.ariaLabel]).to.deep.equal([["tho"], "After"]);
  });

  it("opens and closes with Alt and an arrow", async () => {
    const it = setUp();
    it.input.focus();
    expect(await trail(["Alt+ArrowDown", "Alt+ArrowUp"], it.isOpen)).to.deep.equal([true, false]);
  });

  it("submits on Enter only while the list is closed", async () => {
    const it = setUp();
    await click(it.input);
    await type("zz");
    await press("Enter", "Backspace", "Backspace");
    await type("ber");
    await press("Enter");
    expect(it.posts).to.deep.equal([]);
    await press("Enter");
    expect(it.posts).to.deep.equal(["port=bgo"]);
  });

  it("leaves the keys of an input method alone", async () => {
    const it = setUp();
    await click(it.input);
    await type("ber");
    for (const key of ["Enter", "ArrowDown", "Escape"]) {
      for (const init of [{ isComposing: true }, { keyCode: 229 }])
        expect(dispatchKey(it.input, key, init)).to.equal(true);
    }
    expect([it.events, it.isOpen(), it.input.value]).to.deep.equal([[], true, "ber"]);
  });

  it("works in a modal dialog that clips, where Escape closes the list first", async () => {
    const it = setUp(
      `<dialog style="overflow: hidden; height: 3em"><select aria-label="Port">${ports}</select></dialog>`,
    );
    const heard = [];
    it.root.addEventListener("keydown", ({ key }) => heard.push(key));
    it.root.showModal();
    expect(document.activeElement).to.equal(it.input);
    await click(it.input);
    await nextFrame();
    expect(isOnTop(it.row("Tórshavn"))).to.equal(true);
    await it.choose("Tórshavn");
    await press("ArrowDown", "Escape");
    expect([it.values(), it.isOpen(), it.root.open, heard]).to.deep.equal([
      ["tho"],
      false,
      true,
      ["ArrowDown"],
    ]);
    await press("Escape");
    await until(() => !it.root.open);
  });
});

describe("attachSelect: a long list", () => {
  const many = (count) =>
    Array.from({ length: count }, (_, index) => `<option>Port ${index}</option>`).join("");

  it("keeps a window in the page, around the choice, and says that there is more", async () => {
    const it = setUp(formWith("", many(3000).replace(">Port 2000", " selected>Port 2000")));
    await click(it.input);
    await nextFrame();
    expect(it.offered()).to.have.length(30);
    expect(isOnTop(it.row("Port 2000"))).to.equal(true);
    expect([it.row("Port 2000").ariaPosInSet, it.row("Port 2000").ariaSetSize]).to.deep.equal([
      "2001",
      "3000",
    ]);
    expect(it.message()).to.equal("Scroll or type for more results");
    await type("2999");
    expect([it.offered(), it.message()]).to.deep.equal([["Port 2999"], ""]);
  });

  it("reaches every option by keys", async () => {
    const it = setUp(formWith("", many(200)));
    await click(it.input);
    for (let index = 10; index <= 90; index += 10) {
      await press("PageDown");
      await nextFrame();
      expect(it.active()).to.equal(`Port ${index}`);
      expect(isOnTop(it.row(it.active()))).to.equal(true);
    }
    await press("End", "Enter");
    expect(it.values()).to.deep.equal(["Port 199"]);
  });

  it("passes every option as it is scrolled down and up, without a jump", async () => {
    const it = setUp(formWith("", many(130)));
    await click(it.input);
    const { listbox } = it;
    const topRow = () => {
      const { top } = listbox.getBoundingClientRect();
      return (
        [...listbox.children].find((row) => row.getBoundingClientRect().bottom > top + 3).ariaPosInSet - 1
      );
    };
    for (const [direction, last] of [
      [1, "Port 129"],
      [-1, "Port 0"],
    ]) {
      while (!(it.row(last) && isOnTop(it.row(last)))) {
        listbox.scrollTop += direction * 150;
        const before = topRow();
        await nextFrame();
        expect(topRow()).to.be.closeTo(before, 1);
        expect(it.offered()).to.have.length(30);
      }
    }
  });
});
