// Dialog, tabs, disclosure, accordion and the form attachments on whole pages.
import { text } from "node:stream/consumers";
import { expect, test } from "../support/page.js";

const components = `
  import { define } from "skerry";
  import * as a from "skerry/attachments";
  import * as v from "valibot";
  define("x-dialog")
    .withRefs((r) => ({ dialog: r.one("dialog"), trigger: r.one() }))
    .setup((ctx) => a.attachDialog(ctx, ctx.refs.dialog, { trigger: ctx.refs.trigger }));
  define("x-tabs", (ctx) => a.attachTabs(ctx, ctx.host.firstElementChild));
  define("x-disclosure", (ctx) => a.attachDisclosure(ctx, ...ctx.host.children));
  define("x-accordion", (ctx) => a.attachAccordion(ctx, ctx.host));
  define("x-form", (ctx) => a.attachValidation(ctx, ctx.getElement("form"),
    v.object({ email: v.pipe(v.string(), v.email("Enter an email address")) })));
  define("x-list").withMixin(a.formAssociated).setup((ctx) =>
    a.attachFormControl(ctx, ctx.host, a.attachListbox(ctx, ctx.getElement("ul")).$value));
  define("x-combo").withMixin(a.formAssociated).setup((ctx) =>
    a.attachFormControl(ctx, ctx.host, a.attachCombobox(ctx, ctx.getElement("input"), ctx.getElement("ul")).$value));
  window.announce = a.announce;`;

const html = (body) =>
  `<!doctype html><html lang="en"><head><title>Page</title><script type="module" src="/app.js"></script></head><body>${body}</body></html>`;

const dialog = (inside = "") => `<x-dialog><button data-ref="trigger">Open</button>
  <dialog><h2>Rename</h2><input aria-label="Title">${inside}</dialog></x-dialog>`;
const tabs = `<x-tabs><div aria-label="Topics"><button>One</button><button>Two</button></div><p>First</p><p>Second</p></x-tabs>`;

/** The nodes of Chromium's own accessibility tree that have a role, as `{ name, description, ...states }`. */
async function accessible(page, role) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  await session.detach();
  return nodes
    .filter((node) => !node.ignored && node.role.value === role)
    .map(({ name, description, properties }) => ({
      ...Object.fromEntries(properties.map(({ name, value }) => [name, value.value])),
      name: name?.value.trim(),
      description: description?.value,
    }));
}

async function scrollsByWheel(page) {
  await page.mouse.move(5, 5);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate("scrollY")).toBeGreaterThan(0);
}

const tall = `<div style="height: 3000px"></div>`;

test.afterEach(({ errors }) => expect(errors).toEqual([]));

test.describe("the accessibility tree", () => {
  async function open(page, serve, body) {
    await page.goto((await serve({ "/": html(body), "/app.js": components })).url);
  }

  test("has a named modal dialog, its announcements, and nothing of the page behind", async ({
    page,
    serve,
  }) => {
    await open(page, serve, dialog());
    expect(await accessible(page, "button")).toMatchObject([
      { name: "Open", hasPopup: "dialog", expanded: false },
    ]);
    await page.getByText("Open").click();
    expect(await accessible(page, "dialog")).toMatchObject([{ name: "Rename", modal: true }]);
    expect(await accessible(page, "button")).toEqual([]);
    await page.evaluate(`announce("Saved")`);
    await expect
      .poll(() => accessible(page, "StaticText"))
      .toContainEqual(expect.objectContaining({ name: "Saved" }));
    expect(await accessible(page, "generic")).toContainEqual(expect.objectContaining({ live: "polite" }));
  });

  test("has tabs with their state, and the one panel that shows", async ({ page, serve }) => {
    await open(page, serve, tabs);
    await page.getByText("Two").click();
    expect(await accessible(page, "tablist")).toMatchObject([{ name: "Topics", orientation: "horizontal" }]);
    expect(await accessible(page, "tab")).toMatchObject([
      { name: "One", selected: false },
      { name: "Two", selected: true, focused: true },
    ]);
    expect(await accessible(page, "tabpanel")).toMatchObject([{ name: "Two" }]);
  });

  test("has the state of a disclosure and an accordion, and no closed content", async ({ page, serve }) => {
    await open(
      page,
      serve,
      `<x-disclosure><button>More</button><div hidden><a href="/a">Terms</a></div></x-disclosure>
       <x-accordion><h3><button>A</button></h3><div hidden>a</div><h3><button>B</button></h3><div hidden>b</div></x-accordion>`,
    );
    expect([await accessible(page, "link"), await accessible(page, "region")]).toEqual([[], []]);
    await page.getByRole("button", { name: "More" }).click();
    await page.getByRole("button", { name: "B" }).click();
    expect(await accessible(page, "button")).toEqual(
      expect.arrayContaining(
        Object.entries({ More: true, A: false, B: true }).map(([name, expanded]) =>
          expect.objectContaining({ name, expanded }),
        ),
      ),
    );
    expect(await accessible(page, "link")).toMatchObject([{ name: "Terms" }]);
    expect(await accessible(page, "region")).toMatchObject([{ name: "B" }]);
  });

  test("has a bad field's state and message, and a form control's label", async ({ page, serve }) => {
    await open(
      page,
      serve,
      `<x-form><form><label>Email <input name="email"></label><button>Send</button>
       <label for="size">Size</label><x-list id="size" disabled><ul><li role="option">S</ul></x-list></form></x-form>`,
    );
    await page.getByText("Send").click();
    expect(await accessible(page, "textbox")).toMatchObject([
      { name: "Email", description: "Enter an email address", invalid: "true", focused: true },
    ]);
    expect(await accessible(page, "listbox")).toMatchObject([{ name: "Size", disabled: true }]);
  });
});

test("a plain form post carries listbox and combobox values, and Back restores them", async ({
  page,
  serve,
}) => {
  const items = `<li role="option" data-value="no">Oslo<li role="option" data-value="pt">Porto`;
  const { url } = await serve({
    "/": html(`<x-form><form method="post" action="/order"><input name="email" value="a@b.co">
      <x-list name="stops"><input type="hidden" name="stops" value="no"><ul aria-multiselectable="true" aria-label="Stops">${items}</ul></x-list>
      <x-combo name="home"><input aria-label="Home"><ul hidden>${items}</ul></x-combo>
      <button>Send</button></form></x-form>`),
    "/order": async (request) => `<pre>${(await text(request)).replaceAll("&", " ")}</pre>`,
    "/app.js": components,
  });
  await page.goto(url);
  for (const option of await page.getByLabel("Stops").getByRole("option").all()) await option.click();
  await page.getByRole("combobox").pressSequentially("por");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.getByText("Send").click();
  await expect(page.locator("pre")).toHaveText("email=a%40b.co stops=no stops=pt home=pt");
  await page.goBack();
  await expect(page.getByLabel("Stops").getByRole("option", { selected: true })).toHaveCount(2);
  await expect(page.getByRole("combobox")).toHaveValue("Porto");
  await page.getByText("Send").click();
  await expect(page.locator("pre")).toHaveText("email=a%40b.co stops=no stops=pt home=pt");
});

test("a dialog stops the wheel under a strict CSP, and gives it back", async ({ page, serve }) => {
  const { url } = await serve({
    "/": (_, response) => {
      response.setHeader("content-security-policy", "default-src 'self'; require-trusted-types-for 'script'");
      return html(dialog() + "<p>Line</p>".repeat(200));
    },
    "/app.js": components,
  });
  await page.goto(url);
  await page.getByText("Open").click();
  await page.mouse.move(5, 5);
  await page.mouse.wheel(0, 900);
  await page.keyboard.press("Escape");
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate("scrollY")).toBe(200);
});

const senders = {
  Turbo: `import "@hotwired/turbo";`,
  "htmx 2": `import htmx from "htmx2"; htmx.process(document.body);`,
  "htmx 4": `import htmx from "htmx.org"; htmx.process(document.body);`,
};
for (const [name, script] of Object.entries(senders)) {
  test(`${name} sends a form only once it has passed an async check`, async ({ page, serve }) => {
    const posts = [];
    const { url } = await serve({
      "/": html(`<x-async><form method="post" action="/join" hx-post="/join">
        <input name="user" aria-label="User"><button>Join</button></form></x-async>`),
      "/join": async (request, response) => {
        posts.push([await text(request), request.headers["sec-fetch-mode"] !== "navigate"]);
        response.writeHead(204).end();
      },
      "/app.js": `${script} ${components}
        define("x-async", (ctx) => a.attachValidation(ctx, ctx.getElement("form"),
          v.objectAsync({ user: v.pipeAsync(v.string(), v.checkAsync(async (user) => !!user, "Who?")) })));`,
    });
    await page.goto(url);
    await page.getByText("Join").click();
    await expect(page.getByText("Who?")).toBeVisible();
    await page.getByLabel("User").fill("ada");
    await page.getByText("Join").click();
    await expect.poll(() => posts).toEqual([["user=ada", true]]);
  });
}

test.describe("with Turbo", () => {
  const meta = `<meta name="turbo-refresh-method" content="morph">`;

  async function open(page, serve, body, live = true) {
    let visits = 0;
    const { url } = await serve({
      "/": () => html(`${body}<output>${++visits}</output>${tall}`).replace("<title>", `${meta}<title>`),
      "/next": html(`<h1>Next</h1>${tall}`),
      "/app.js": `import "@hotwired/turbo"; ${live ? `import "skerry/live";` : ""} ${components}`,
    });
    await page.goto(url);
  }

  async function morph(page) {
    await page.evaluate(`Turbo.visit(location.href, { action: "replace" })`);
    await expect(page.locator("output")).toHaveText("2");
  }

  async function expectSecondTab(page) {
    await expect(page.locator("[role=tab][tabindex='0']")).toHaveText(["Two"]);
    expect(await accessible(page, "tab")).toMatchObject([{ selected: false }, { selected: true }]);
    expect(await accessible(page, "tabpanel")).toMatchObject([{ name: "Two" }]);
  }

  test("tabs keep their selection, one tab stop, their ARIA and the focus through a morph", async ({
    page,
    serve,
  }) => {
    await open(page, serve, tabs);
    await page.getByText("Two").click();
    await morph(page);
    await expectSecondTab(page);
    await page.keyboard.press("ArrowLeft");
    await expect(page.getByText("First")).toBeVisible();
  });

  test("an open dialog stays open through a morph, and then closes cleanly", async ({ page, serve }) => {
    await open(page, serve, dialog());
    await page.getByText("Open").click();
    await morph(page);
    expect(await accessible(page, "dialog")).toMatchObject([{ name: "Rename", modal: true }]);
    await page.keyboard.press("Escape");
    await expect(page.getByText("Open")).toBeFocused();
    await scrollsByWheel(page);
  });

  test("without skerry/live, a morph closes the dialog and frees the page", async ({ page, serve }) => {
    await open(page, serve, dialog(), false);
    await page.getByText("Open").click();
    await morph(page);
    await expect(page.locator(":modal")).toHaveCount(0);
    await scrollsByWheel(page);
  });

  test("Back brings the selected tab, a closed dialog and no scroll lock", async ({ page, serve }) => {
    await open(page, serve, tabs + dialog(`<a href="/next">Leave</a>`));
    await page.getByText("Two").click();
    await page.getByText("Open").click();
    await page.getByText("Leave").click();
    await expect(page.locator("h1")).toHaveText("Next");
    await scrollsByWheel(page);
    await page.goBack();
    await expect(page.locator("output")).toHaveText("1");
    await expectSecondTab(page);
    await expect(page.locator("dialog")).toBeHidden();
    await scrollsByWheel(page);
    await page.getByText("Open").click();
    await expect(page.locator(":modal")).toBeVisible();
  });
});
