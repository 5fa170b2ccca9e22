import { delayed, eventsOf, main, pageWith } from "../island/pages.js";
import { expect, test } from "../support/page.js";
import { buildComponent, frameworks } from "./components.js";

const unmounts = (page) => page.evaluate(() => window.unmounts);

for (const framework of frameworks) {
  test.describe(framework, () => {
    let component;
    let complaints;

    test.beforeAll(async () => {
      component = await buildComponent(framework);
    });

    // Frameworks only log a hydration mismatch.
    test.beforeEach(({ page }) => {
      complaints = [];
      page.on(
        "console",
        (message) => /warning|error/.test(message.type()) && complaints.push(message.text()),
      );
    });

    /** The server's island, indented as a template would print it. */
    const markup = async (
      attributes,
      props,
    ) => `<is-land id="order" import="/order.js" autoinit ${attributes}>
      <script type="application/json" data-props>${JSON.stringify(props)}</script>
      ${await component.render(props)}
    </is-land>`;

    for (const mode of ["hydrate", "replace"]) {
      test(`loses no click, text, tick, submit or focus, and can ${mode}`, async ({
        page,
        serve,
        errors,
      }) => {
        const slow = delayed(component.module);
        const server = await serve({
          "/": pageWith(await markup(`on:interaction ${mode === "hydrate" ? mode : ""}`, { label: "Tea" })),
          "/main.js": main(),
          "/order.js": slow.route,
        });
        await page.goto(server.url);
        const heading = await page.locator("h2").elementHandle();
        await page.getByRole("checkbox").check();
        await page.getByText("Add").click({ clickCount: 3 });
        await page.getByRole("textbox").fill("No sugar");
        await page.keyboard.press("Enter");
        slow.send();
        await expect(page.locator("output")).toHaveText("3,No sugar,true,send");
        await page.keyboard.type("!");
        await expect(page.locator("output")).toHaveText("3,No sugar!,true,send");
        await expect(page.getByRole("checkbox")).toBeChecked();
        await expect(page.locator("h2")).toHaveText("Tea");
        expect(await heading.evaluate(({ isConnected }) => isConnected)).toBe(mode === "hydrate");
        expect([errors, complaints]).toEqual([[], []]);
      });
    }

    test("updates with its state kept, outlives bad props, and unmounts", async ({ page, serve, errors }) => {
      const server = await serve({
        "/": pageWith(`<is-land import="/order.js" autoinit props='{"label":"Tea"}'>Loading</is-land>`),
        "/main.js": main(),
        "/order.js": component.module,
      });
      await page.goto(server.url);
      const island = page.locator("is-land");
      await page.getByText("Add").click();
      await expect(island).not.toContainText("Loading");
      for (const [props, label] of [
        ['{"label":"<b>"}', "<b>"],
        ["{oops", "<b>"],
        ["{}", "None"],
      ]) {
        await island.evaluate((element, text) => element.setAttribute("props", text), props);
        await expect(page.locator("h2")).toHaveText(label);
      }
      await expect(page.locator("output")).toHaveText("1,,false,");
      await island.evaluate((element) => element.remove());
      await expect.poll(() => unmounts(page)).toBe(1);
      expect(errors).toEqual([expect.stringContaining('<is-land> props="{oops": ')]);
    });

    test("leaves the server's HTML when the component throws", async ({ page, serve }) => {
      const server = await serve({
        "/": pageWith(`<is-land import="/order.js" autoinit props='{"broken":true}'><p>Server</p></is-land>`),
        "/main.js": main(),
        "/order.js": component.module,
      });
      await page.goto(server.url);
      await expect(page.locator("[failed]")).toHaveText("Server");
      expect((await eventsOf(page))[0][2]).toContain('<is-land> autoinit="": broken');
    });

    test("works again after a Turbo morph, and after Back", async ({ page, serve, errors }) => {
      let label = "Tea";
      const head = '<meta name="turbo-refresh-method" content="morph"><body>';
      const server = await serve({
        "/": async () =>
          pageWith(`${await markup("on:interaction hydrate", { label })}<a href="/next">Next</a>`).replace(
            "<body>",
            head,
          ),
        "/next": pageWith("<h1>Next page</h1>"),
        "/main.js": `import "@hotwired/turbo"; ${main()}`,
        "/order.js": component.module,
      });
      const countsClicks = async (starts) => {
        await expect.poll(async () => (await eventsOf(page)).length).toBe(starts);
        await page.getByText("Add").click();
        await expect(page.locator("output")).toHaveText("1,,false,");
        await expect(page.locator("h2")).toHaveText(label);
      };
      await page.goto(server.url);
      await page.getByText("Add").focus();
      await countsClicks(1);
      label = "Coffee";
      await page.evaluate(() => window.Turbo.visit(location.href, { action: "replace" }));
      await countsClicks(2);
      await page.getByText("Next").click();
      await expect(page.locator("h1")).toBeVisible();
      await page.goBack();
      await countsClicks(3);
      expect([await unmounts(page), errors, complaints]).toEqual([2, [], []]);
    });
  });
}
