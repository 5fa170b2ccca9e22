import { expect } from "chai";
import { attachCombobox } from "skerry/attachments";
import { mount, nextTask, until } from "../support/dom.js";
import { createCtx, type } from "./support.js";

it("a combobox announces a list that holds only a message, once", async () => {
  const [input, list] = mount(`<div><input aria-label="Port"><ul hidden></ul></div>`).children;
  attachCombobox(createCtx(), input, list, { filter: false });
  const regions = () => [...document.querySelectorAll("[aria-live]")];
  input.focus();
  for (const items of ["<li>Oban", ...Array(2).fill('<li aria-disabled="true">No ports')]) {
    await type("o");
    list.innerHTML = items;
    await nextTask();
  }
  await until(() => regions()[0]?.textContent);
  expect(regions().map(({ textContent }) => textContent)).to.deep.equal(["No ports"]);
});
