// <sk-select> with a real server, a real mouse and any library's morph.
import { expect, test } from "../support/page.js";

const port = (tag = "", attributes = "", options = '<option value="">---<option>Bergen<option>Lerwick') =>
  `<label for="id_port">Port</label>
  <sk-select ${tag}><select id="id_port" name="port" ${attributes}>${options}</select><span>A hint</span></sk-select>`;
const field = (page) => page.getByRole("combobox", { name: "Port", exact: true });
const chosen = (page) =>
  page.locator("select").evaluate((select) => [...select.selectedOptions].map(({ value }) => value));

const pages = test.extend({
  async open({ page, serve, errors }, use) {
    await use(async (body, routes, app = "") => {
      const server = await serve({
        "/": `<!doctype html><html lang="en"><title>Ports</title><script type="module" src="/app.js"></script>${body}`,
        "/app.js": `import "skerry/elements/select"; ${app}`,
        ...routes,
      });
      await page.goto(server.url);
    });
    expect(errors).toEqual([]);
  },
});

pages("sends X-Requested-With to the page's own origin only", async ({ page, open, serve }) => {
  const echo = (request, response) => {
    response.setHeader("access-control-allow-origin", "*");
    return JSON.stringify([`${request.method} ${request.headers["x-requested-with"]}`]);
  };
  const other = await serve({ "/ports": echo });
  await open(port('src="/ports"'), { "/ports": echo });
  await field(page).fill("a");
  await expect(page.getByRole("option")).toHaveText(["GET XMLHttpRequest"]);
  await page
    .locator("sk-select")
    .evaluate((host, url) => host.setAttribute("src", `${url}/ports`), other.url);
  await expect(page.getByRole("option")).toHaveText(["GET undefined"]);
  expect(other.requests).toEqual(["/ports?q=a"]);
});

pages("says where a search was redirected, unless results were there", async ({ page, open }) => {
  await open(port('src="/ports"'), {
    "/ports": (_, response, url) =>
      void response.writeHead(302, { location: `/${url.searchParams.get("q")}` }).end(),
    "/login": "<!doctype html><h1>Sign in</h1>",
    "/moved": '["Oban"]',
  });
  const warning = page.waitForEvent("console", (message) => message.type() === "warning");
  await field(page).fill("login");
  expect((await warning).text()).toMatch(/the search was redirected to http:\S+\/login$/);
  await field(page).fill("moved");
  await expect(page.getByRole("option")).toHaveText(["Oban"]);
});

pages("takes a double click on a result or on a remove button as one", async ({ page, open }) => {
  const options = "<option selected>Cork<option selected>Hull<option selected>Oslo";
  await open(port('src="/ports"', "multiple", options), { "/ports": '["Oban"]' });
  await field(page).fill("ob");
  await page.getByRole("option", { name: "Oban" }).dblclick();
  expect(await chosen(page)).toEqual(["Cork", "Hull", "Oslo", "Oban"]);
  await page.getByRole("button", { name: "Remove Cork" }).dblclick();
  expect(await chosen(page)).toEqual(["Hull", "Oslo", "Oban"]);
});

for (const sheet of ["", '<link rel="stylesheet" href="/elements/styles/index.css">']) {
  pages(
    `ends the hidden select, and so its bubble, at the field${sheet && ", styled"}`,
    async ({ page, open }) => {
      await open(sheet + port("", 'multiple required size="8"'));
      await expect(field(page)).toBeVisible();
      const [select, box] = await Promise.all(
        ["select", "[data-select]"].map((it) => page.locator(it).boundingBox()),
      );
      expect(Math.abs(select.y + select.height - box.y - box.height)).toBeLessThan(4);
    },
  );
}

const alpine = `import plugin from "@alpinejs/morph"; const Alpine = {}; plugin(Alpine);`;
const morphs = {
  Alpine: `${alpine} window.morph = Alpine.morph;`,
  "Alpine, keyed as Livewire does": `${alpine}
    window.morph = (from, to) => Alpine.morph(from, to, { key: (element) => element.id });`,
  morphdom: `import morphdom from "morphdom"; window.morph = morphdom;`,
  Idiomorph: `import { Idiomorph } from "idiomorph"; window.morph = Idiomorph.morph;`,
};
for (const [name, script] of Object.entries(morphs)) {
  pages(`keeps the focus, the text and the caret through a morph by ${name}`, async ({ page, open }) => {
    const main = (version) => `<main><h1>${version}</h1>${port("clearable")}</main>`;
    await open(main(1), {}, script);
    await field(page).click();
    await page.keyboard.type("eri");
    await page.keyboard.press("ArrowLeft");
    for (const version of [2, 3])
      await page.evaluate((html) => void morph(document.querySelector("main"), html), main(version));
    await expect(page.getByRole("heading")).toHaveText("3");
    await page.keyboard.type("w");
    await expect(field(page)).toHaveValue("erwi");
    await page.getByRole("option", { name: "Lerwick" }).click();
    expect(await chosen(page)).toEqual(["Lerwick"]);
    await expect(page.getByText("A hint")).toBeVisible();
  });
}

const copies = {
  cloneNode: (row) => row.after(row.cloneNode(true)),
  innerHTML: (row) => row.insertAdjacentHTML("afterend", row.outerHTML),
};
for (const [name, copy] of Object.entries(copies)) {
  pages(
    `has its own field, ids and label in a copy by ${name} that is renumbered`,
    async ({ page, open }) => {
      await open(`<p>${port("", "multiple")}</p>`);
      await field(page).click();
      await page.locator("p").evaluate(copy);
      const row = page.locator("p").last();
      await row.evaluate(({ children: [label, host] }) => {
        label.textContent = "Quay";
        label.htmlFor = host.firstChild.id = host.firstChild.name = "quay";
      });
      await expect(page.getByRole("combobox")).toHaveCount(2);
      await expect(field(page)).toHaveCount(1);
      const ids = await page.locator("[id]").evaluateAll((all) => all.map(({ id }) => id));
      expect(ids).toEqual([...new Set(ids)]);
      await row.getByRole("combobox", { name: "Quay", exact: true }).fill("ler");
      await page.keyboard.press("Enter");
      await expect(row.locator("select")).toHaveValues(["Lerwick"]);
      await expect(page.locator("select").first()).toHaveValues([]);
    },
  );
}
