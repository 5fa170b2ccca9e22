import { expect } from "chai";
import { Idiomorph } from "idiomorph";
import { define } from "skerry";
import { attachCombobox, attachDialog, attachMenu, attachTooltip } from "skerry/attachments";
import { refresh } from "skerry/live";
import { afterTest, click, mount, nextFrame, uniqueTag, until } from "../support/dom.js";
import {
  byText,
  createCtx,
  dispatchKey,
  focusedText,
  isOnTop,
  isShown,
  parkMouse,
  press,
  trail,
} from "./support.js";

const kinds = {
  menu: {
    attach: attachMenu,
    markup: "<button>File</button><ul><li>Copy</li></ul>",
    keys: ["Tab", "ArrowDown"],
  },
  combobox: {
    attach: attachCombobox,
    markup: `<input aria-label="City"><ul><li>Bern</li></ul>`,
    keys: ["Tab", "ArrowDown"],
  },
  tooltip: { attach: attachTooltip, markup: "<button>Save</button><span>Keeps a copy</span>", keys: ["Tab"] },
};

beforeEach(parkMouse);

for (const [name, { attach, markup, keys }] of Object.entries(kinds)) {
  const widget = `<p>Outside</p><button>Before</button><div class="widget">${markup}</div>`;

  async function openIn(root) {
    const [anchor, popup] = root.querySelector(".widget").children;
    const ctx = createCtx();
    attach(ctx, anchor, popup);
    byText("Before", root).focus();
    await press(...keys);
    expect(isShown(popup)).to.equal(true);
    return { anchor, popup, ctx };
  }

  describe(`the popup of a ${name}`, () => {
    it("is not clipped by overflow or a transform", async () => {
      const { popup } = await openIn(
        mount(`<div style="overflow: hidden; height: 10px; translate: 1px">${widget}</div>`),
      );
      expect(isOnTop(popup)).to.equal(true);
    });

    it("closes on a press outside", async () => {
      const { popup } = await openIn(mount(`<div>${widget}</div>`));
      await click(byText("Outside"));
      expect(isShown(popup)).to.equal(false);
    });

    const layers = {
      "a native modal dialog": [`<dialog>${widget}</dialog>`, (layer) => layer.showModal()],
      "an attached dialog": [
        `<dialog>${widget}</dialog>`,
        (layer) => attachDialog(createCtx(), layer).$open.set(true),
      ],
      "a popover": [`<div popover>${widget}</div>`, (layer) => layer.showPopover()],
    };
    for (const [place, [layerMarkup, show]] of Object.entries(layers)) {
      it(`works in ${place}, which only a second Escape closes`, async () => {
        const layer = mount(layerMarkup);
        show(layer);
        const { popup } = await openIn(layer);
        expect(isOnTop(popup)).to.equal(true);
        await press("Escape");
        await nextFrame();
        expect([isShown(popup), layer.checkVisibility()]).to.eql([false, true]);
        await press("Escape");
        await until(() => !layer.checkVisibility());
      });
    }

    it("works in a shadow root", async () => {
      const root = mount("<div></div>").attachShadow({ mode: "open" });
      root.innerHTML = widget;
      const { popup } = await openIn(root);
      popup.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true, composed: true }));
      expect(isShown(popup)).to.equal(true);
      expect(await trail(["Escape"], () => isShown(popup))).to.eql([false]);
    });

    it("is placed by CSS anchors", async function () {
      if (!CSS.supports("position-area: top")) this.skip();
      mount(
        "<style>[popover] { position-anchor: auto; position-area: bottom span-right; inset: auto; margin: 0 }</style>",
      );
      const { anchor, popup } = await openIn(mount(`<div>${widget}</div>`));
      const [own, box] = [anchor, popup].map((element) => element.getBoundingClientRect());
      expect(Math.hypot(box.top - own.bottom, box.left - own.left)).to.be.below(1);
    });

    it("is told its anchor's place where CSS has no anchors, as the page scrolls", async () => {
      const { supports } = CSS;
      CSS.supports = () => false;
      afterTest(() => Object.assign(CSS, { supports }));
      mount(
        "<style>[popover] { inset: var(--anchor-bottom) auto auto var(--anchor-left); margin: 0 }</style>",
      );
      const root = mount(
        `<div style="height: 200px; overflow: auto">${widget}<div style="height: 900px"></div></div>`,
      );
      const { anchor, popup } = await openIn(root);
      const gap = () => Math.abs(popup.getBoundingClientRect().top - anchor.getBoundingClientRect().bottom);
      expect(gap()).to.be.below(1);
      root.scrollTop = 20;
      await until(() => gap() < 1);
    });

    it("gets ids that no other instance has", () => {
      const root = mount(`<div>${widget.repeat(20)}</div>`);
      for (const { children } of root.querySelectorAll(".widget")) attach(createCtx(), ...children);
      const ids = [...root.querySelectorAll("[id]")].map(({ id }) => id);
      expect(new Set(ids).size).to.equal(ids.length).and.be.at.least(20);
    });

    it("lets go of Escape when its component is removed, and works when that is back", async () => {
      const tag = uniqueTag();
      define(tag, (ctx) => void attach(ctx, ...ctx.host.querySelector(".widget").children));
      const host = mount(`<${tag}>${widget}</${tag}>`);
      const stage = host.parentNode;
      const popup = host.querySelector(".widget").lastChild;
      for (const round of [1, 2]) {
        byText("Before").focus();
        await press(...keys);
        expect(isShown(popup), `round ${round}`).to.equal(true);
        host.remove();
        expect(dispatchKey(document.body, "Escape")).to.equal(true);
        stage.append(host);
        expect(isShown(popup)).to.equal(false);
      }
    });
  });
}

it("keeps a menu open and a combobox's choice through a morph by Idiomorph", async () => {
  const tag = uniqueTag();
  define(tag, (ctx) => {
    const [input, listbox, button, menu] = ctx.host.children;
    attachCombobox(ctx, input, listbox);
    attachMenu(ctx, button, menu);
  });
  const content = `<input id="city" aria-label="City"><ul id="cities" hidden><li>Bern</li></ul>
    <button id="file">File</button><ul id="actions" hidden><li>Copy</li><li>Delete</li></ul>`;
  const host = mount(`<${tag}>${content}</${tag}>`);
  host.firstChild.focus();
  await press("ArrowDown", "Tab", "ArrowUp");
  Idiomorph.morph(host, content, { morphStyle: "innerHTML" });
  refresh(host);
  await nextFrame();
  expect([host.firstChild.value, isShown(host.lastChild), focusedText()]).to.eql(["Bern", true, "Delete"]);
  expect(await trail(["ArrowUp", "Escape"])).to.eql(["Copy", "File"]);
});

it("closes a tooltip before the menu that it is in", async () => {
  const [button, menu, tooltip] = mount(
    `<div><button>File</button><ul><li>Copy</li></ul><span>To the clipboard</span></div>`,
  ).children;
  attachMenu(createCtx(), button, menu);
  attachTooltip(createCtx(), menu.firstChild, tooltip);
  button.focus();
  const states = await trail(["Enter", "Escape", "Escape"], () => `${isShown(menu)} ${isShown(tooltip)}`);
  expect(states).to.eql(["true true", "true false", "false false"]);
});

it("returns to the menu's button from a dialog that an item opened", async () => {
  const [button, menu, dialog] = mount(
    `<div><button>File</button><ul><li>Rename</li></ul><dialog><button>OK</button></dialog></div>`,
  ).children;
  attachMenu(createCtx(), button, menu);
  attachDialog(createCtx(), dialog, { trigger: menu.firstChild });
  button.focus();
  expect(await trail(["Enter", "Enter", "Escape"])).to.eql(["Rename", "OK", "File"]);
  await nextFrame();
  expect(focusedText()).to.equal("File");
});

it("keeps a combobox's text when Escape closes the dialog around it", async () => {
  const dialog = mount(`<dialog>${kinds.combobox.markup}</dialog>`);
  attachCombobox(createCtx(), ...dialog.children);
  dialog.showModal();
  await press("b", "Escape", "Escape");
  await until(() => !dialog.open);
  expect(dialog.firstChild.value).to.equal("b");
});
