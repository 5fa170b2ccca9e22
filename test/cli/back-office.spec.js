// The command on a whole application: Django's forms, htmx's dialogs and a formset's rows.
import { startCommand } from "../support/page.js";
import { check, expect, test } from "./support.js";

test("finds nothing in the back office's pages and fragments, and refuses its templates", async () => {
  test.setTimeout(300_000);
  const { url, stop } = await startCommand(process.execPath, ["scripts/example.js", "back-office"], {
    stdio: ["ignore", "pipe", "pipe"],
  });
  const at = (...paths) => paths.map((path) => new URL(path, url).href);
  const clean = { code: 0, findings: [], failures: [] };
  try {
    const pages = await check([...at("/", "/sales/", "/orders/new/"), "--crawl", "--max-pages", "5"]);
    expect(pages).toMatchObject({ ...clean, pages: 5, leftOut: [] });
    const fragments = await check([...at("/orders/1/quick/", "/orders/1/delete/"), "--within", url]);
    expect(fragments).toMatchObject({ ...clean, pages: 2 });
    expect(fragments.components).toBeGreaterThanOrEqual(2);
  } finally {
    stop();
  }
  const { failures } = await check(["examples/back-office/office/templates"]);
  expect(failures).toMatchObject([{ reason: expect.stringContaining("are unrendered templates") }]);
});
