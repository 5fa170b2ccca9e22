import { turboVisit } from "../live/site.js";
import { expect } from "../support/page.js";

/** The markup with attributes added, by the id of their element. The first of two with one name counts. */
function withAttributes(markup, attributes) {
  return Object.entries(attributes).reduce((html, [id, added]) => {
    expect(html).toContain(` id="${id}"`);
    return html.replace(` id="${id}"`, ` ${added} id="${id}"`);
  }, markup);
}

/** Runs in the page: replaces each text node, as Chrome's translation does. */
function translate() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) if (walker.currentNode.data.trim()) texts.push(walker.currentNode);
  for (const text of texts) {
    const font = document.createElement("font");
    font.appendChild(document.createElement("font")).append(text.data.toUpperCase());
    text.replaceWith(font);
  }
}

/** Runs in the page: has htmx fetch the widget again, and waits until that has settled. */
const swap = (options) =>
  new Promise((resolve) => {
    for (const type of ["htmx:afterSettle", "htmx:after:settle"]) {
      document.addEventListener(type, () => setTimeout(resolve));
    }
    htmx.ajax("GET", "/widget", options);
  });

/** After the swap the widget has the roles, names and states that it had before, and works. */
const swapped = (library, options, script) => async (site, row) => {
  await site.open(`<main id="main">${row.markup}</main>`, { library, script });
  const before = await site.part("main").ariaSnapshot();
  await site.page.evaluate(swap, options);
  expect(await site.part("main").ariaSnapshot()).toBe(before);
  await site.work();
};

const icon = `<svg width="90" height="16" aria-hidden="true"><rect width="90" height="16"/></svg>`;

export const situations = {
  async "on a plain page"(site, row) {
    await site.open(row.markup);
    await site.work();
    await site.work();
  },

  async "in a modal dialog"(site, row) {
    await site.open(
      `<x-around><button id="around">Open</button><dialog id="modal">${row.markup}</dialog></x-around>`,
      {
        script: `
        import { define as defineAround } from "skerry";
        import { attachDialog } from "skerry/attachments";
        defineAround("x-around", (ctx) => void attachDialog(ctx, ctx.host.children[1], { trigger: ctx.host.children[0] }));`,
      },
    );
    await site.part("around").click();
    await site.work();
    await expect(site.page.locator("#modal:modal")).toBeVisible();
  },

  async "in a hidden tab"(site, row) {
    const tabs = `<div><button>First</button><button id="around">Second</button></div>`;
    await site.open(`<x-around>${tabs}<div>Empty</div><div hidden>${row.markup}</div></x-around>`, {
      script: `
        import { define as defineAround } from "skerry";
        import { attachTabs } from "skerry/attachments";
        defineAround("x-around", (ctx) => void attachTabs(ctx, ctx.host.children[0]));`,
    });
    await site.part("around").click();
    await site.work();
    await expect(site.part("around")).toHaveAttribute("aria-selected", "true");
  },

  async "in a shadow root"(site, row) {
    await site.open(`<div><template shadowrootmode="open">${row.markup}</template></div>`);
    await site.work();
  },

  async "right to left"(site, row) {
    site.person.next = "ArrowLeft";
    await site.open(row.markup, { dir: "rtl" });
    await site.work();
  },

  async "with SVG parts"(site, row) {
    // The icon is wider than the text, so that clicks land on it.
    const iconed = row.markup.replace(/<button[^>]*>/g, (tag) => tag + icon);
    for (const markup of [iconed, row.svg ?? []].flat()) {
      await site.open(markup);
      await site.work();
    }
  },

  async "with an aria-disabled trigger"(site, row) {
    await site.open(withAttributes(row.markup, { trigger: `aria-disabled="true"` }));
    if (row.refuse) {
      await row.refuse(site.person);
      await site.part("trigger").evaluate((trigger) => trigger.removeAttribute("aria-disabled"));
    }
    await site.work();
  },

  async "with stale ARIA from the server"(site, row) {
    await site.open(withAttributes(row.markup, row.stale));
    await site.work();
  },

  async "after the page is translated"(site, row) {
    await site.open(row.markup);
    await row.use(site.person);
    await site.page.evaluate(translate);
    await row.undo(site.person);
    await site.work();
  },

  async "after Turbo's visits"(site, row) {
    await site.open(row.markup, { library: "Turbo", path: "/other" });
    await site.page.evaluate(turboVisit, ["/", "advance"]);
    await row.use(site.person);
    await site.page.evaluate(turboVisit, ["/other", "advance"]);
    // This one shows the cached copy first.
    await site.page.evaluate(turboVisit, ["/", "advance"]);
    await site.work();
  },

  async "after Turbo's Back"(site, row) {
    await site.open(row.markup, { library: "Turbo" });
    await row.use(site.person);
    await site.page.evaluate(turboVisit, ["/other", "advance"]);
    await site.page.waitForFunction(() => Turbo.session.view.snapshotCache.has(new URL("/", location)));
    // Only the cache has the widget now.
    site.routes["/"] = "";
    await site.page.goBack();
    await expect(site.part("widget")).toBeAttached();
    if (row.kept) await row.undo(site.person);
    await site.work();
  },

  "after htmx 2 swaps it": swapped("htmx 2", { target: "#widget", swap: "outerHTML" }),
  "after htmx 4 swaps it": swapped("htmx 4", { target: "#widget", swap: "outerHTML" }),
  "after htmx 4 swaps what is around it": swapped("htmx 4", { target: "#main", swap: "innerHTML" }),
  "after a morph": swapped("htmx 4", { target: "#widget", swap: "outerMorph" }, `import "skerry/live";`),
};

const main = (content) => `<main id="main">${content}</main>`;

/** Opens the page with no widget, under Unpoly or swup. */
async function openOther(site, row, library) {
  const script =
    library === "swup" ? `window.swup = new Swup({ containers: ["#main"], animationSelector: false });` : "";
  await site.open(main(row.markup), { library, script, path: "/other" });
}

/** For the tags alone: the routers that Skerry has no word for. */
export const routed = {
  async "after Unpoly's visits"(site, row) {
    await openOther(site, row, "Unpoly");
    // The second visit to the widget shows Unpoly's cached response.
    for (const url of ["/", "/other", "/"]) {
      await site.page.evaluate(async (url) => void (await up.navigate({ url }).finished), url);
      if (url === "/") await site.work();
    }
  },

  async "in an overlay of Unpoly"(site, row) {
    await openOther(site, row, "Unpoly");
    await site.page.addStyleTag({ url: "/test/node_modules/unpoly/unpoly.css" });
    await site.page.evaluate(async () => void (await up.layer.open({ url: "/", animation: false })));
    await site.work();
    // An Escape that closed one of the widget's layers was not for the overlay.
    expect(await site.page.evaluate("up.layer.count")).toBe(2);
  },

  async "after swup's visits"(site, row) {
    await openOther(site, row, "swup");
    await site.page.evaluate("window.sameDocument = true");
    for (let visits = 0; visits < 2; visits++) {
      await site.part("enter").click();
      await site.work();
      await site.page.goBack();
    }
    expect(await site.page.evaluate("window.sameDocument")).toBe(true);
  },

  async "behind a link within the page, under swup"(site, row) {
    const closed = `<sk-disclosure><button>More</button><div hidden><p id="place">Here</p>${row.markup}</div></sk-disclosure>`;
    await site.open(main(`<a id="jump" href="#place">Jump</a>${closed}`), {
      library: "swup",
      script: `import "skerry/elements/disclosure"; new Swup({ containers: ["#main"], animationSelector: false });`,
    });
    await site.part("jump").click();
    await expect(site.part("place")).toBeVisible();
    await site.work();
  },
};
