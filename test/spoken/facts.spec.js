import { expect, test } from "playwright/test";
import { faults, never, role, state } from "./harness/facts.js";

test("a walk fails on what is missing, repeated or forbidden", () => {
  const speech = "Saved. Saved. Pinned check menu item not checked. Add “x” (new)";
  expect(faults(["Pinned", "Add “x” (new)", state.unchecked, never("Pin")], speech)).toEqual([]);
  expect(faults(["Saved", "Save", role.button, state.checked, never("Pinned")], speech)).toEqual([
    "Saved was said 2 times",
    "Save was not said",
    `${role.button} was not said`,
    `${state.checked} was not said`,
    "Pinned was said",
  ]);
});
