// The main task of examples/back-office, by ear. Patterns stand for the facts that Orca may repeat by itself.
import { startBackOffice } from "../backends/back-office/server.js";
import { role, state } from "./harness/facts.js";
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
