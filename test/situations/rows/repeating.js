import { expect } from "../../support/page.js";
import { asElement, attached } from "../row.js";

const line = (number, end) => `<p data-row id="line-${number}">
  <label>Quantity <input id="qty-${number}" name="lines-${number}-qty"></label>${end}</p>`;

const rows = {
  ...attached(
    "attachRows",
    `<input id="total" type="hidden" name="lines-TOTAL_FORMS" value="1">
    <input id="least" type="hidden" name="lines-MIN_NUM_FORMS" value="1">
    ${line(0, `<button id="first" data-remove>Remove</button>`)}
    <template>${line("__prefix__", "<button data-remove>Remove</button>")}</template>
    <button id="trigger" data-add>Add a line</button>`,
    (ctx, _, { attachRows }) => attachRows(ctx, ctx.host),
  ),
  // As markup that was saved from a running page has it.
  stale: { trigger: `aria-disabled="true" data-at-limit`, "line-0": "hidden data-removed" },
  kept: true,
  async refuse({ part }) {
    await part("trigger").click({ force: true });
    await expect(part("total")).toHaveValue("1");
  },
  async use({ part }) {
    await expect(part("first")).toHaveAttribute("aria-disabled", "true");
    await part("trigger").click();
    await expect(part("widget").locator("[name=lines-1-qty]")).toBeFocused();
    await expect(part("total")).toHaveValue("2");
  },
  async undo({ part }) {
    await expect(part("widget").getByRole("textbox", { name: "Quantity" })).toHaveCount(2);
    await part("widget").getByRole("button", { name: "Remove" }).last().press("Enter");
    await expect(part("first")).toBeFocused();
    await expect(part("total")).toHaveValue("1");
  },
};

export default [rows, asElement("sk-rows", rows)];
