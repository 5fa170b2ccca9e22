import { expect } from "chai";
import { attachRovingFocus } from "skerry/attachments";
import { mount } from "../support/dom.js";
import { createCtx, expectAccessible, focusedText, press } from "./support.js";

it("moves through a toolbar with the arrows", async () => {
  const toolbar = mount(
    `<div role="toolbar" aria-label="Edit"><button>Cut</button><button>Copy</button></div>`,
  );
  attachRovingFocus(createCtx(), toolbar, "button");
  toolbar.firstChild.focus();
  await press("ArrowRight");
  expect(focusedText()).to.equal("Copy");
  await expectAccessible(toolbar);
});
