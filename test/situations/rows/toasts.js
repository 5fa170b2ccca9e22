import { expect } from "../../support/page.js";
import { asElement, attached } from "../row.js";

const dismiss = (part, text) =>
  part("widget").locator("p", { hasText: text }).getByRole("button", { name: "Dismiss" });

const toasts = {
  ...attached(
    "attachToasts",
    `<p id="first" data-kind="error">No ferry today. <button id="trigger" type="button">Why?</button></p>`,
    (ctx, _, { attachToasts }) => attachToasts(ctx, ctx.host),
  ),
  stale: { widget: `aria-live="polite"`, first: "data-toast" },
  async use({ part }) {
    await part("widget").evaluate((widget) =>
      widget.insertAdjacentHTML("beforeend", `<p data-kind="error">Not saved.</p>`),
    );
    await expect(dismiss(part, "Not saved")).toBeVisible();
  },
  async undo({ part }) {
    await dismiss(part, "Not saved").click();
    await expect(part("widget").getByText("Not saved")).toHaveCount(0);
    // One for each message, of which a cached page has none.
    const count = await part("widget").locator("p").count();
    await expect(dismiss(part, "")).toHaveCount(count);
  },
};

export default [toasts, asElement("sk-toasts", toasts)];
