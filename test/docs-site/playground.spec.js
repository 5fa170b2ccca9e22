import { exampleNames, readExample } from "../../docs-site/lib/sources.js";
import { expect, test } from "./support.js";

const result = (page) => page.frameLocator("iframe[title=Result]");

async function write(page, language, code) {
  await page.getByRole("tab", { name: language }).click();
  await page.getByRole("textbox", { name: language }).fill(code);
}

test("edits run, survive a reload, and can be reset", async ({ page, site, problems }) => {
  await page.goto(`${site.url}playground/`);
  await expect(result(page).locator("x-counter:defined")).toBeVisible();
  await write(page, "HTML", readExample("counter").html.replace('count="3"', 'count="41"'));
  await expect(result(page).getByRole("status")).toHaveText("41");
  await page.reload();
  await expect(result(page).locator("x-counter:defined")).toBeVisible();
  await result(page).getByRole("button").click();
  await expect(result(page).getByRole("status")).toHaveText("42");
  await page.getByRole("button", { name: "Reset" }).click();
  await expect(result(page).getByRole("status")).toHaveText("3");
  expect(problems).toEqual([]);
});

test("the console shows logs, syntax errors and the library's errors, as text", async ({ page, site }) => {
  await page.goto(`${site.url}playground/`);
  await write(page, "HTML", '<x-counter count="1,5"></x-counter>');
  await expect(page.getByRole("log")).toContainText('<x-counter> count="1,5": expected a number');
  await write(page, "JavaScript", 'console.log("</script><b>é</b> 100%", { a: 1 })');
  await expect(page.getByRole("log")).toHaveText('</script><b>é</b> 100% {"a":1}');
  await write(page, "JavaScript", "const = 1");
  await expect(page.getByRole("log")).toContainText("Unexpected token");
});

test("the reader's code cannot reach the page or its storage", async ({ page, site }) => {
  await page.goto(`${site.url}playground/`);
  const attempts = "[() => parent.document, () => localStorage]";
  await write(
    page,
    "JavaScript",
    `for (const read of ${attempts}) try { read(); } catch (error) { console.log(error.name); }`,
  );
  await expect(page.getByRole("log").locator("div")).toHaveText(["SecurityError", "SecurityError"]);
});

test("a form prints its fields and stays", async ({ page, site }) => {
  await page.goto(`${site.url}playground/`);
  await write(page, "HTML", '<form><input name="port" value="Lerwick"><button>Send</button></form>');
  await result(page).getByRole("button", { name: "Send" }).click();
  await expect(page.getByRole("log")).toHaveText("Submitted: port=Lerwick");
});

test("an example's Edit link opens it", async ({ page, site }) => {
  await page.goto(`${site.url}forms/`);
  await page.getByRole("link", { name: "Edit A card number" }).click();
  await expect(result(page).getByLabel("Card number")).toHaveValue("1234 5678");
});

test("every example that it offers runs in the sandbox", async ({ page, site, problems }) => {
  test.setTimeout(300_000);
  for (const { name, js } of exampleNames()
    .map(readExample)
    .filter(({ files }) => !files.length)) {
    const code = new URLSearchParams({ example: name, js: `${js}\nconsole.log("ran ${name}")` });
    await page.goto(`${site.url}playground/#${code}`);
    await expect(page.getByRole("log")).toContainText(`ran ${name}`);
    expect(problems, name).toEqual([]);
  }
});
