// Links within the page, under routers that prevent the click and follow it themselves.
import { expect, test } from "../support/page.js";

const routers = {
  swup: `<script src="/test/node_modules/swup/dist/Swup.umd.js?raw"></script>
    <script type="module">new Swup({ containers: ["main"], animationSelector: false })</script>`,
  Unpoly: `<script src="/test/node_modules/unpoly/unpoly.js?raw"></script>`,
};

const gap = `<div style="height: 200vh"></div>`;
const link = `<a href="#chart">See the chart</a>`;

for (const [name, router] of Object.entries(routers)) {
  test(`under ${name}, a link closes its dialog, opens a tab and scrolls there, each time`, async ({
    page,
    serve,
    errors,
  }) => {
    const { url } = await serve({
      "/": `<!doctype html>${router}<script type="module" src="/app.js"></script><main>
        <sk-dialog><button>Menu</button><dialog>${link}</dialog></sk-dialog>${gap}
        <sk-tabs><div><button>About</button><button>Sizes</button></div>
          <section>Cotton</section><section hidden><h2 id="chart">Chart</h2></section></sk-tabs>${gap}</main>`,
      "/app.js": 'import "skerry/elements";',
    });
    await page.goto(url);
    for (const _round of [1, 2]) {
      await page.getByText("Menu").click();
      await page.getByText("See the chart").click();
      await expect(page.locator("dialog")).toBeHidden();
      await expect(page.locator("#chart")).toBeInViewport();
      await page.getByText("About").click();
    }
    expect(errors).toEqual([]);
  });
}
