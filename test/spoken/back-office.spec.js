// The main tasks of examples/back-office, by ear. Patterns stand for the facts that Orca may repeat by itself.
import { startBackOffice } from "../backends/back-office/server.js";
import { never, role, state } from "./harness/facts.js";
import { test as base, expect } from "./harness/test.js";

const test = base.extend({
  office: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const office = await startBackOffice();
      await use(office);
      office.stop();
    },
    { scope: "worker", timeout: 180_000 },
  ],
});

test.describe.configure({ timeout: 180_000 });

const typing = (text) => [...text].map((key) => [key]);

// This comes first, while A-500 heads the list.
test("the back office edits an order in a dialog, and asks before it deletes", async ({ office, follow }) => {
  await follow(office.url, [
    ["Tab", "Orders"],
    ["Tab", "New order"],
    ["Tab", "Sales"],
    ["Tab", /A-500/],
    ["Tab", "Actions for A-500", role.menuButton],
    ["Enter", "Quick edit"],
    ["Enter", /Edit order A-500/, /Reference/],
    ["Control+a"],
    ["Shift+a"],
    ...typing("-1"),
    ["Enter", /already exists/],
    ["End"],
    ["x"],
    ["Enter", "Order A-1x was saved"],
    ["Enter", "Quick edit"],
    ["ArrowUp", "Delete"],
    ["Enter", /Delete order A-1x/, /gone for good/, "Keep"],
    ["Escape", "Actions for A-1x", never("gone for good")],
  ]);
  expect(office.query("select reference from office_order where id = 500")).toEqual([["A-1x"]]);
});

test("the back office takes a new order", async ({ office, follow }) => {
  await follow(`${office.url}orders/new/`, [
    ["Tab", "Orders"],
    ["Tab", "New order"],
    ["Tab", "Sales"],
    ["Tab", "Customer", role.tab],
    ["End", "Lines", role.tab],
    ["Tab"],
    ["Tab", "Product", role.combobox],
    ["r", "Rope"],
    ["Enter", /Rope/],
    ["Tab", "Quantity"],
    ["4"],
    ["Tab", "Remove", state.disabled],
    ["Tab", "Add a line"],
    ["Enter", "Line added", "Product"],
    ["Tab", "Quantity"],
    ["Tab", "Remove"],
    ["Enter", "Line removed"],
    ["Shift+Tab", "Quantity"],
    // The empty fields of the other tabs are found in turn.
    ["Enter", /Please fill out this field/],
    ...typing("b7"),
    ["Tab", "Customer", role.combobox, "Please select an item in the list"],
    ["p", "Amber Auk Pilots"],
    ["Enter", /Amber Auk Pilots/],
    ["Enter", "Country", /Please select an item in the list/],
    ["s", "Scotland"],
    ["Tab", "City", role.combobox],
    ["o", "Oban"],
    ["Enter", /Oban/],
    ["Tab", "Month"],
    ...typing("03142027"),
    ["Enter", "Order b7 was saved"],
  ]);
  const lines =
    "select quantity from office_line join office_order o on o.id = order_id where reference = 'b7'";
  expect(office.query(lines)).toEqual([[4]]);
});
