// examples/back-office, used from end to end. What it did is read from its database.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "../../scripts/run.js";
import { skerry } from "../cli/support.js";
import { test as base, expect } from "../support/page.js";
import { withKeys, withMouse } from "./back-office/people.js";
import { startBackOffice } from "./back-office/server.js";

const library = (path) => readFileSync(join(root, "test/node_modules", path), "utf8");

const test = base.extend({
  development: [false, { scope: "worker" }],
  office: [
    async ({ development }, use) => {
      const office = await startBackOffice({ development });
      await use(office);
      office.stop();
    },
    { scope: "worker", timeout: 120_000 },
  ],
  // The digits of a date are typed in this language's order.
  locale: "en-US",
  actionTimeout: 30_000,
  /** Every test ends with a silent console. */
  async page({ page }, use) {
    const said = [];
    page.on("pageerror", (error) => said.push(error.message));
    // Chromium remarks at that level when the test tools measure what is hidden.
    page.on("console", (message) => /^(debug|verbose)$/.test(message.type()) || said.push(message.text()));
    await use(page);
    expect(said).toEqual([]);
  },
});

const button = (within, name) => within.getByRole("button", { name, exact: true });
const field = (within, name, role = "textbox") => within.getByRole(role, { name, exact: true });
const toast = (page, text) => page.locator("[data-toast]", { hasText: text });

async function visit(page, url) {
  await page.goto(url);
  await page.locator("[data-toasts]").waitFor({ state: "attached" });
}

/** The stories, each told by `person` about orders of their own: `mine` can be deleted, and `shipped` cannot. */
function tellStories(test, person, { mine, shipped, reference }) {
  const actions = (page, number) => page.locator(`#actions-${number}`);

  test("edits an order in a dialog that comes back with errors", async ({ page, office }) => {
    const { press, write, pick, chooseFromMenu } = person(page);
    await visit(page, office.url);
    await expect(page.locator("tbody tr sk-menu")).toHaveCount(
      office.query("select count(*) from office_order")[0][0],
    );
    const dialog = page.getByRole("dialog", { name: `Edit order A-${mine}` });

    await chooseFromMenu(actions(page, mine), "Quick edit");
    await press(button(dialog, "Cancel"));
    await expect(actions(page, mine)).toBeFocused();

    await chooseFromMenu(actions(page, mine), "Quick edit");
    await write(field(dialog, "Reference"), "A-1");
    await pick(field(dialog, "Status", "combobox"), "Packed");
    await press(button(dialog, "Save"));
    await expect(field(dialog, "Reference")).toHaveAccessibleDescription(/already exists/);
    await expect(field(dialog, "Reference")).toBeFocused();
    await write(field(dialog, "Reference"), `B-${mine}`);
    await page.keyboard.press("Enter");

    await expect(toast(page, `Order B-${mine} was saved.`)).toBeVisible();
    await expect(page.locator("dialog[open]")).toHaveCount(0);
    await expect(page.locator(`#order-${mine}`)).toContainText("Packed");
    await expect(actions(page, mine)).toBeFocused();
    expect(office.query(`select reference, status from office_order where id = ${mine}`)).toEqual([
      [`B-${mine}`, "packed"],
    ]);
  });

  test("asks before it deletes", async ({ page, office }) => {
    const { press, chooseFromMenu } = person(page);
    await visit(page, office.url);
    const dialog = page.locator("[role=alertdialog]");
    const left = () => office.query(`select id from office_order where id in (${mine}, ${shipped})`).flat();

    await chooseFromMenu(actions(page, mine), "Delete");
    await expect(button(dialog, "Keep")).toBeFocused();
    await press(button(dialog, "Keep"));
    await chooseFromMenu(actions(page, shipped), "Delete");
    await press(button(dialog, "Delete"));
    await expect(toast(page, "cannot be deleted")).toBeVisible();
    expect(left()).toHaveLength(2);

    // The error is still there, and can be dismissed from within the next dialog.
    await chooseFromMenu(actions(page, mine), "Delete");
    await press(button(dialog, "Dismiss"));
    await press(button(dialog, "Delete"));
    await expect(page.locator("[data-toast]")).toHaveText([/was deleted/]);
    await expect(page.locator(`#order-${mine}`)).toHaveCount(0);
    await expect(page.locator("tbody :focus")).toHaveCount(1);
    expect(left()).toEqual([shipped]);
  });

  test("takes a new order in tabs, and loses nothing to the server's errors", async ({ page, office }) => {
    const { press, write, writeDate, pick, search, selectTab } = person(page);
    await visit(page, `${office.url}orders/new/`);
    const select = (name, within = page) => field(within, name, "combobox");
    const lines = page.locator("[data-row]:visible");
    expect(await page.locator("#id_customer option").count()).toBe(1);

    await write(field(page, "Reference"), "A-2");
    await search(select("Customer"), "puffin salt ferr", "Salt Puffin Ferries");
    await search(select("Tags"), "urg", /^urgent/);
    await search(select("Tags"), `<b>${reference}`, `Add “<b>${reference}”`);
    await page.keyboard.press("Escape");

    // The browser's own check finds the empty fields of the next tab.
    await press(button(page, "Save"));
    await expect(select("Country")).toBeFocused();
    await pick(select("Country"), "Scotland");
    await search(select("City"), "o", "Oban");
    await press(button(page, "About the customs form"));
    await expect(page.getByText("Goods that cross")).toBeVisible();
    await page.keyboard.press("Escape");
    await pick(select("Country"), "Norway");
    await expect(select("City")).toHaveValue("");
    await search(select("City"), "ber", "Bergen");
    await writeDate(page.getByLabel("Delivery date"), "03142027");
    const chooser = page.waitForEvent("filechooser");
    await press(page.getByLabel("Customs form", { exact: true }));
    await (await chooser).setFiles({
      name: `${reference}.txt`,
      mimeType: "text/plain",
      buffer: Buffer.from("Rope"),
    });

    await selectTab("Lines");
    await expect(button(lines, "Remove")).toBeDisabled();
    for (const [index, product] of ["Rope", "Oar", "Sail"].entries()) {
      if (index) await press(button(page, "Add a line"));
      await search(select("Product", lines.last()), product, product);
      if (!index) await write(field(lines.last(), "Quantity", "spinbutton"), "4");
    }
    await press(button(lines.nth(1), "Remove"));

    // The server refuses a field in the first tab, and then one in the last.
    await press(button(page, "Save"));
    await expect(field(page, "Reference")).toHaveAccessibleDescription(/already exists/);
    await expect(field(page, "Reference")).toBeFocused();
    await write(field(page, "Reference"), reference);
    await page.keyboard.press("Enter");
    await expect(field(lines.last(), "Quantity", "spinbutton")).toBeFocused();
    await expect(lines).toHaveCount(2);
    await page.keyboard.type("9\n");

    await expect(toast(page, `Order ${reference} was saved.`)).toBeVisible();
    const ofOrder = (columns, joins) =>
      office.query(
        `select ${columns} from office_order o ${joins} where reference = '${reference}' order by 1`,
      );
    expect(
      ofOrder(
        "customer.name, city.name, due, document",
        "join office_customer customer on customer.id = customer_id join office_city city on city.id = city_id",
      ),
    ).toEqual([["Salt Puffin Ferries", "Bergen", "2027-03-14", `${reference}.txt`]]);
    expect(
      ofOrder("name", "join office_order_tags on order_id = o.id join office_tag t on t.id = tag_id"),
    ).toEqual([[`<b>${reference}`], ["urgent"]]);
    expect(
      ofOrder(
        "name, quantity",
        "join office_line on order_id = o.id join office_product p on p.id = product_id",
      ),
    ).toEqual([
      ["Rope", 4],
      ["Sail", 9],
    ]);
    expect(readFileSync(join(office.folder, "uploads", `${reference}.txt`), "utf8")).toBe("Rope");
  });

  test("removes a saved line", async ({ page, office }) => {
    const { press, selectTab } = person(page);
    const saved = () => office.query(`select id from office_line where order_id = ${shipped} order by id`);
    const [, second] = saved();
    await visit(page, `${office.url}orders/${shipped}/`);
    await selectTab("Lines");
    await press(button(page, "Remove").first());
    await press(button(page, "Save"));
    await expect(toast(page, "was saved")).toBeVisible();
    expect(saved()).toEqual([second]);
  });

  test("on a phone, goes by the drawer to tabs that fetch", async ({ page, office }) => {
    const { press, selectTab } = person(page);
    await page.setViewportSize({ width: 360, height: 640 });
    await visit(page, `${office.url}orders/new/`);
    await press(button(page, "Menu"));
    await press(page.getByRole("dialog").getByRole("link", { name: "Sales" }));
    await expect(page.getByRole("tabpanel", { name: "By product" })).toContainText("Anchor");
    await selectTab("By status");
    const [[open]] = office.query(
      "select sum(quantity) from office_line join office_order o on o.id = order_id where status = 'open'",
    );
    await expect(page.getByRole("tabpanel", { name: "By status" })).toContainText(`Open${open}`);
    await expect(page).toHaveURL(`${office.url}sales/`);
  });
}

test.describe("by mouse", () => tellStories(test, withMouse, { mine: 495, shipped: 494, reference: "M-1" }));
test.describe("by keys", () => tellStories(test, withKeys, { mine: 498, shipped: 497, reference: "K-1" }));

const inDevelopment = test.extend({ development: [true, { scope: "worker" }] });
inDevelopment.describe("with the development build, and htmx 2 in place of 4", () => {
  inDevelopment.beforeEach(({ page }) =>
    page.route("**/htmx.min.js", (route) =>
      route.fulfill({ contentType: "text/javascript", body: library("htmx2/dist/htmx.js") }),
    ),
  );
  tellStories(inDevelopment, withMouse, { mine: 495, shipped: 494, reference: "D-1" });
});

for (const [colorScheme, width] of [
  ["light", 1100],
  ["dark", 360],
]) {
  test(`passes axe and fits the window, ${colorScheme} and ${width} px wide`, async ({ page, office }) => {
    const { press, selectTab, chooseFromMenu, search, write } = withMouse(page);
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize({ width, height: 720 });
    await page.addInitScript(library("axe-core/axe.min.js"));
    async function check(state) {
      // The rows of the list are all alike, and axe would take minutes over them.
      const { violations } = await page.evaluate(() => axe.run({ exclude: ["tbody tr:nth-child(n+9)"] }));
      const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      expect.soft(found, state).toEqual([]);
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth), state)
        .toBeLessThanOrEqual(width);
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: join(process.env.SCREENSHOTS, `${colorScheme}-${state}.png`) });
    }

    await visit(page, office.url);
    await press(page.locator("#actions-500"));
    await check("list");
    await press(page.getByRole("menuitem", { name: "Delete" }));
    await press(button(page.locator("[role=alertdialog]"), "Delete"));
    await expect(toast(page, "cannot be deleted")).toBeVisible();
    await chooseFromMenu(page.locator("#actions-500"), "Quick edit");
    await write(page.locator("#id_reference"), "A-1\n");
    await expect(page.locator(".errorlist")).toBeVisible();
    await check("dialog");

    await visit(page, `${office.url}orders/7/`);
    await search(field(page, "Tags", "combobox"), "gi", /^gift/);
    await check("customer");
    await page.keyboard.press("Escape");
    await selectTab("Delivery");
    await press(button(page, "About the customs form"));
    await check("delivery");
    await selectTab("Lines");
    await press(button(page, "Add a line"));
    await search(field(page, "Product", "combobox").last(), "oar", "Oar");
    await press(button(page, "Save"));
    await expect(page.locator(".errorlist")).toBeVisible();
    await check("lines");

    await visit(page, `${office.url}sales/country/`);
    await expect(page.getByRole("tabpanel", { name: "By country" })).toContainText("Norway");
    if (width < 640) await press(button(page, "Menu"));
    await check("sales");
  });
}

test("passes skerry check", async ({ office }) => {
  test.setTimeout(240_000);
  run(process.execPath, ["scripts/build.js"]);
  const paths = ["", "orders/new/", "orders/7/", "sales/"];
  const { code, stdout } = await skerry(["check", ...paths.map((path) => office.url + path)]);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^Checked 4 pages with \d+ components/)]);
});

test("has no script of its own", () => {
  const folder = join(root, "examples/back-office/office");
  const files = readdirSync(folder, { recursive: true });
  expect(files.filter((file) => /\.[cm]?[jt]s$/.test(file))).toEqual([]);
  const markup = files
    .filter((file) => file.endsWith(".html"))
    .map((file) => readFileSync(join(folder, file)));
  expect(markup.join().match(/<script.*|\s(on\w+|hx-on\S*)=|\b(js|javascript):/g)).toEqual([
    expect.stringContaining("'htmx/htmx.min.js' %}\"></script>"),
    expect.stringContaining("'skerry/elements.js' %}\"></script>"),
  ]);
});
