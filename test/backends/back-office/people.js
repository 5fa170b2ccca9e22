// Two ways to use a page, behind the same verbs, so that one story is told by each.
import { expect } from "../../support/page.js";

const hasFocus = (target) => target.evaluate((element) => element === document.activeElement);

/** Someone with a mouse, who uses keys only for text. */
export const withMouse = (page) => ({
  press: (target) => target.click(),
  selectTab: (name) => page.getByRole("tab", { name }).click(),
  async chooseFromMenu(button, name) {
    await button.click();
    await page.getByRole("menuitem", { name }).click();
  },
  async write(field, text) {
    await field.click({ clickCount: 3 });
    await page.keyboard.type(text);
  },
  async writeDate(field, digits) {
    await field.click({ position: { x: 20, y: 18 } });
    await page.keyboard.type(digits);
  },
  async search(field, text, name) {
    await field.click();
    await page.keyboard.type(text);
    await page.locator("[role=listbox]").getByRole("option", { name }).click();
  },
  pick: (select, label) => select.selectOption({ label }),
});

/** Someone with a keyboard alone, who reaches each control by Tab. */
export function withKeys(page) {
  const { keyboard } = page;

  async function reach(target) {
    await expect(target).toBeVisible();
    for (let presses = 0; !(await hasFocus(target)); presses++) {
      expect(presses, `presses of Tab to reach ${target}`).toBeLessThan(40);
      const isBehind = await target.evaluate(
        (element) =>
          element.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING,
      );
      await keyboard.press(isBehind ? "Shift+Tab" : "Tab");
    }
  }

  async function arrowTo(target, key) {
    for (let presses = 0; !(await hasFocus(target)); presses++) {
      expect(presses, `presses of ${key} to reach ${target}`).toBeLessThan(5);
      await keyboard.press(key);
    }
  }

  async function write(field, text) {
    await reach(field);
    await keyboard.press("ControlOrMeta+a");
    await keyboard.type(text);
  }

  async function press(target) {
    await reach(target);
    await keyboard.press((await target.getAttribute("type")) === "file" ? "Space" : "Enter");
  }

  return {
    press,
    write,
    writeDate: write,
    async selectTab(name) {
      await reach(page.getByRole("tab", { selected: true }));
      await arrowTo(page.getByRole("tab", { name }), "ArrowRight");
    },
    async chooseFromMenu(button, name) {
      await press(button);
      await arrowTo(page.getByRole("menuitem", { name }), "ArrowDown");
      await keyboard.press("Enter");
    },
    async search(field, text, name) {
      await write(field, text);
      const option = page.locator("[role=listbox]").getByRole("option", { name });
      await expect(option).toBeVisible();
      await expect(async () => {
        if ((await option.getAttribute("data-active")) === null) await keyboard.press("ArrowDown");
        expect(await option.getAttribute("data-active")).not.toBeNull();
      }).toPass();
      await keyboard.press("Enter");
    },
    async pick(select, label) {
      await reach(select);
      await keyboard.type(label);
    },
  };
}
