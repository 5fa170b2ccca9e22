import { test as base } from "../support/page.js";
import { startServer } from "../support/server.js";

/** Playwright's `test`, with one page and one server for all the cells of a table. */
export const test = base.extend({
  // A browser context for each of some hundred cells would take most of the time.
  stage: [
    async ({ browser }, use) => {
      const routes = {};
      const server = await startServer(routes);
      const page = await browser.newPage();
      await use({ page, routes, url: server.url });
      await page.close();
      server.close();
    },
    { scope: "worker" },
  ],
});

/** Runs in the page: the ids in `widget` that are not unique, and the references that lead nowhere. */
export function brokenIds(widget) {
  const names = ["id", "aria-controls", "aria-labelledby", "aria-describedby", "aria-activedescendant"];
  const count = (id) => widget.getRootNode().querySelectorAll(`#${CSS.escape(id)}`).length;
  return [...widget.querySelectorAll("*")].flatMap((element) =>
    names.flatMap((name) =>
      (element.getAttribute(name)?.match(/\S+/g) ?? [])
        .filter((id) => count(id) !== 1)
        .map((id) => `<${element.localName} ${name}="${id}">: ${count(id)} such`),
    ),
  );
}
