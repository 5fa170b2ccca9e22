import { sendMouse } from "@web/test-runner-commands";
import { expect } from "chai";
import { attachMenu, attachTooltip } from "skerry/attachments";
import { click, mount, nextFrame } from "../support/dom.js";
import { byText, createCtx, isShown, parkMouse, press } from "./support.js";

const inside = `<button>File</button><ul hidden><li>Copy</li></ul>
  <button style="margin-left: 200px">Other</button><span hidden>Hint</span>`;

const layers = {
  "a popover": [`<div popover>${inside}</div>`, (layer) => layer.showPopover()],
  'a modal dialog with closedby="any"': [
    `<dialog closedby="any">${inside}</dialog>`,
    (layer) => layer.showModal(),
  ],
  'a dialog with closedby="any"': [`<dialog closedby="any">${inside}</dialog>`, (layer) => layer.show()],
};

const pressOutside = () => sendMouse({ type: "click", position: [5, innerHeight - 60] });

for (const [name, [markup, show]] of Object.entries(layers)) {
  const isKnown = !markup.includes("closedby") || "closedBy" in HTMLDialogElement.prototype;
  (isKnown ? describe : describe.skip)(`${name} that the browser closes`, () => {
    afterEach(parkMouse);

    async function open() {
      const layer = mount(markup);
      const [button, menu] = layer.children;
      menu.style.inset = "0 0 auto auto";
      attachMenu(createCtx(), button, menu);
      show(layer);
      await click(button);
      return { layer, state: () => [isShown(menu), layer.checkVisibility()] };
    }

    for (const [gesture, make] of Object.entries({
      "a press outside": pressOutside,
      Escape: () => press("Escape"),
    })) {
      it(`outlasts ${gesture} that closes a menu in it, and goes with the next`, async () => {
        const { state } = await open();
        expect(state()).to.eql([true, true]);
        await make();
        await nextFrame();
        expect(state()).to.eql([false, true]);
        await make();
        await nextFrame();
        expect(state()).to.eql([false, false]);
      });
    }

    it("keeps the click on another of its controls", async () => {
      const { state } = await open();
      let clicks = 0;
      byText("Other").onclick = () => clicks++;
      await click(byText("Other"));
      expect([clicks, ...state()]).to.eql([1, false, true]);
    });

    it("is not held open by a tooltip", async () => {
      const layer = mount(markup);
      show(layer);
      attachTooltip(createCtx(), byText("Other"), byText("Hint")).$open.set(true);
      await pressOutside();
      await nextFrame();
      expect(layer.checkVisibility()).to.equal(false);
    });
  });
}
