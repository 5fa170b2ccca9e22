import { root } from "../../scripts/run.js";
import { test as base, expect, startCommand } from "../support/page.js";

/** Each test gets a server of its own, so that it starts from the same cards. */
const test = base.extend({
  board: [
    async ({ page, errors }, use) => {
      const server = await startCommand(process.execPath, ["examples/kanban/server.js"]);
      try {
        await page.goto(server.url);
        await expect(page.locator("is-land[ready]")).toHaveCount(2);
        await use(server);
      } finally {
        server.stop();
      }
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

const column = (page, name) => page.getByRole("region", { name });
const titles = (page, name) => column(page, name).getByRole("heading", { level: 3 });
const button = (page, name) => page.getByRole("button", { name, exact: true });
const announced = (page, text) => expect(page.locator("[aria-live]", { hasText: text })).toBeAttached();
const progress = (page) => page.locator("k-progress");

/** Runs `action`, and waits for the server to have answered that many moves. */
async function saved(page, moves, action) {
  let answers = 0;
  const last = page.waitForResponse((response) => response.url().endsWith("/move") && ++answers === moves);
  await action();
  await last;
}

async function dragOver(page, source, target) {
  await source.hover();
  await page.mouse.down();
  const { x, y } = await target.boundingBox();
  await page.mouse.move(x + 20, y, { steps: 5 });
}

test("adds a card as text, counts it in the other island, and can move it", async ({ page }) => {
  const title = `<b>Tar</b> & "feather"`;
  const field = page.getByLabel("New card in Doing");
  await field.fill(title);
  await field.press("Enter");
  await expect(titles(page, "Doing")).toHaveText(["Paint the lighthouse", title]);
  await expect(progress(page)).toHaveText("2 of 7 done");
  await expect(field).toHaveValue("");
  await expect(field).toBeFocused();
  await announced(page, `Added ${title}`);
  await button(page, `Move ${title}`).press("ArrowRight");
  await expect(progress(page)).toHaveText("3 of 7 done");
});

test("moves a card by keyboard, says so, keeps the focus, and saves it", async ({ page }) => {
  const grip = button(page, "Move Order lamp oil");
  await grip.focus();
  await saved(page, 3, async () => {
    // Up at the top and Right in the last column lead nowhere.
    for (const key of ["Up", "Up", "Right", "Right", "Right"]) await page.keyboard.press(`Arrow${key}`);
  });
  await announced(page, "Moved Order lamp oil to Done, position 1 of 3");
  await expect(grip).toBeFocused();
  await expect(progress(page)).toHaveText("3 of 6 done");
  await expect(page.locator(".count")).toHaveText(["2", "1", "3"]);
  await page.reload();
  await expect(titles(page, "Done")).toHaveText(["Order lamp oil", "Mend the jetty", "Count the puffins"]);
});

test("moves a card by pointer, says so, and saves it", async ({ page }) => {
  await dragOver(page, page.getByText("Paint the lighthouse"), page.getByText("Mend the jetty"));
  await saved(page, 1, () => page.mouse.up());
  await announced(page, "Moved Paint the lighthouse to Done, position 1 of 3");
  await page.reload();
  await expect(titles(page, "Done")).toHaveText([
    "Paint the lighthouse",
    "Mend the jetty",
    "Count the puffins",
  ]);
});

test("puts a dragged card back on Escape", async ({ page }) => {
  await dragOver(page, page.getByText("Paint the lighthouse"), page.getByText("Mend the jetty"));
  await expect(titles(page, "Doing")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(titles(page, "Doing")).toHaveText(["Paint the lighthouse"]);
});

test("puts a card back, and says why, when the move cannot be saved", async ({ page }) => {
  await page.route("**/move", (route) => route.abort());
  await button(page, "Move Paint the lighthouse").press("ArrowRight");
  await expect(page.getByRole("alert")).toHaveText("The card was not moved. The server cannot be reached.");
  await expect(titles(page, "Doing")).toHaveText(["Paint the lighthouse"]);
  await expect(progress(page)).toHaveText("2 of 6 done");
});

test("edits a card in a dialog, and keeps the focus and a half-typed card", async ({ page }) => {
  await page.getByLabel("New card in To do").fill("Half a th");
  await button(page, "Edit Order lamp oil").click();
  const dialog = page.getByRole("dialog", { name: "Edit card" });
  await expect(dialog.getByLabel("Title")).toBeFocused();
  await dialog.getByLabel("Title").fill("Order wicks");
  await dialog.getByLabel("Column").selectOption("Done");
  await button(page, "Save").click();
  await expect(titles(page, "Done")).toHaveText(["Mend the jetty", "Count the puffins", "Order wicks"]);
  await expect(progress(page)).toHaveText("3 of 6 done");
  await expect(button(page, "Edit Order wicks")).toBeFocused();
  await expect(page.getByLabel("New card in To do")).toHaveValue("Half a th");
  await expect(page.locator("body")).toHaveCSS("overflow", "visible");
});

test("drops a cancelled edit, and deletes a card that was moved", async ({ page }) => {
  await saved(page, 1, () => button(page, "Move Mend the jetty").press("ArrowDown"));
  await button(page, "Edit Mend the jetty").click();
  await page.getByLabel("Title").fill("Changed");
  await button(page, "Cancel").click();
  await button(page, "Edit Mend the jetty").click();
  await expect(page.getByRole("dialog").getByLabel("Title")).toHaveValue("Mend the jetty");
  await button(page, "Delete").click();
  await expect(titles(page, "Done")).toHaveText(["Count the puffins"]);
  await expect(progress(page)).toHaveText("1 of 5 done");
});

test("keeps the dialog and its text when the server refuses an edit", async ({ page, board }) => {
  await button(page, "Edit Mend the jetty").click();
  await page.getByLabel("Title").fill("Too late");
  await page.request.post(`${board.url}cards/5/delete`);
  await button(page, "Save").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toHaveText(
    "That card is no longer on the board.",
  );
  await expect(page.getByLabel("Title")).toHaveValue("Too late");
});

test("has no axe violations, light or dark, with the dialog closed or open", async ({ page }) => {
  await page.addScriptTag({ path: `${root}/test/node_modules/axe-core/axe.min.js` });
  async function check() {
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      expect(await page.evaluate(async () => (await axe.run()).violations.map(({ id }) => id))).toEqual([]);
    }
  }
  await check();
  await button(page, "Edit Mend the jetty").click();
  await expect(page.locator("dialog:modal")).toBeVisible();
  await check();
});
