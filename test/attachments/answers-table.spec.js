// Forms, dialogs and tabs that talk to a server through the real htmx and Turbo.
import { text } from "node:stream/consumers";
import { test as base, expect } from "../support/page.js";

const script = (path) => `<script src="/test/node_modules/${path}?raw"></script>`;
const libraries = {
  none: "",
  Turbo: script("@hotwired/turbo/dist/turbo.es2017-umd.js"),
  "htmx 2": script("htmx2/dist/htmx.js") + script("idiomorph/dist/idiomorph-ext.js"),
  "htmx 4": script("htmx.org/dist/htmx.js"),
};

const whole = (library, body, head = "") => `<!doctype html><html lang="en"><title>Orders</title>${head}
  ${libraries[library]}<script type="module" src="/app.js"></script><body hx-ext="morph">${body}`;

const test = base.extend({
  async open({ page, serve, errors }, use) {
    await use(async (routes) =>
      page.goto((await serve({ "/app.js": 'import "skerry/elements";', ...routes })).url),
    );
    expect(errors).toEqual([]);
  },
});

/** A route that sends `fresh` for a GET, `accepted` once the city is Oban, and else `refused`. */
const formRoute =
  ({ fresh, refused, accepted, status = 200, type }) =>
  async (request, response) => {
    if (request.method === "GET") return fresh;
    if (type) response.setHeader("content-type", type);
    if ((await text(request)).includes("Oban")) return accepted;
    response.statusCode = status;
    return refused;
  };

const fields = (isRefused) => `<sk-tabs><div><button>Boat</button><button>Port</button></div>
  <section><input name="boat" id="boat" aria-label="Name" autofocus></section>
  <section hidden><input name="city" id="city" aria-label="City" class="form-control ${isRefused ? "is-invalid" : ""}">
    ${isRefused ? `<div class="invalid-feedback">Unknown</div>` : ""}</section></sk-tabs><button id="save">Save</button>`;

const form = (attributes, isRefused) =>
  `<sk-form id="order"><form id="form" method="post" ${attributes}>${fields(isRefused)}</form></sk-form>`;

const stream = (attributes) =>
  `<turbo-stream ${attributes} target="order"><template>${form("", true)}</template></turbo-stream>`;
const byHtmx = (library, attributes, pick = form) => ({
  library,
  page: form(`hx-post="/" ${attributes}`),
  refused: pick(`hx-post="/" ${attributes}`, true),
});
const inFrame = (content) => `<turbo-frame id="frame">${content}</turbo-frame>`;
const streamType = "text/vnd.turbo-stream.html";

const ways = {
  "a page load": { library: "none", page: form(""), refused: whole("none", form("", true)) },
  "Turbo Drive": { library: "Turbo", page: form(""), refused: whole("Turbo", form("", true)), status: 422 },
  "a Turbo frame": {
    library: "Turbo",
    page: inFrame(form("")),
    refused: inFrame(form("", true)),
    status: 422,
  },
  "a Turbo stream": {
    library: "Turbo",
    page: form(""),
    refused: stream('action="replace"'),
    type: streamType,
  },
  "Turbo's morph": {
    library: "Turbo",
    page: form(""),
    refused: stream('action="replace" method="morph"'),
    type: streamType,
  },
  "htmx 2's morph": byHtmx("htmx 2", 'hx-target="#order" hx-swap="morph"'),
  "htmx 4's morph": byHtmx("htmx 4", 'hx-target="#order" hx-swap="outerMorph"'),
};
for (const library of ["htmx 2", "htmx 4"]) {
  ways[`${library}, for the tag`] = byHtmx(library, 'hx-target="#order" hx-swap="outerHTML"');
  ways[`${library}, for the fields`] = byHtmx(library, 'hx-swap="innerHTML"', () => fields(true));
}

/** Lets htmx settle, and Turbo put the focus back. */
const rest = (page) =>
  page.evaluate(async () => {
    while (document.querySelector(".htmx-request,.htmx-settling,[aria-busy=true]"))
      await new Promise(requestAnimationFrame);
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });

async function expectRefused(page) {
  await expect(page.getByLabel("City")).toBeFocused();
  await rest(page);
  await expect(page.getByLabel("City")).toBeFocused();
  await expect(page.getByLabel("City")).toHaveAccessibleDescription("Unknown");
}

for (const [name, { library, page: body, ...answer }] of Object.entries(ways)) {
  test(`the first error gets the focus, twice in a row, after ${name}`, async ({ page, open }) => {
    await open({ "/": formRoute({ fresh: whole(library, body), ...answer }) });
    await page.getByLabel("Name").press("Enter");
    await expectRefused(page);
    await page.getByRole("tab", { name: "Boat" }).click();
    await page.getByRole("button", { name: "Save" }).click();
    await expectRefused(page);
  });
}

async function expectClosed(page) {
  await expect(page.locator("dialog[open]")).toHaveCount(0);
  await expect(page.getByText("Edit")).toBeFocused();
  await expect(page.locator("body")).toHaveCSS("overflow", "visible");
}

async function mendAndSend(page) {
  await page.getByLabel("City").fill("Oban");
  await page.keyboard.press("Enter");
}

for (const [ending, end] of Object.entries({
  Escape: (page) => page.keyboard.press("Escape"),
  success: mendAndSend,
})) {
  test(`a dialog in a Turbo frame keeps its opener through a 422, until ${ending}`, async ({
    page,
    open,
  }) => {
    const dialog = (isRefused) =>
      inFrame(`<sk-dialog open><dialog>${form('action="/edit"', isRefused)}</dialog></sk-dialog>`);
    await open({
      "/": whole(
        "Turbo",
        `<a href="/">Home</a> <a href="/edit" data-turbo-frame="frame">Edit</a>${inFrame("")}`,
      ),
      "/edit": formRoute({ fresh: dialog(), refused: dialog(true), accepted: inFrame(""), status: 422 }),
    });
    await page.getByText("Edit").click();
    await page.getByRole("button", { name: "Save" }).click();
    await expectRefused(page);
    await end(page);
    await expectClosed(page);
  });
}

for (const library of ["htmx 2", "htmx 4"]) {
  const layouts = {
    "that an empty answer closes": {
      body: `<sk-dialog><button hx-get="/edit" hx-target="next dialog">Edit</button><dialog></dialog></sk-dialog>`,
      content: (isRefused) => form('hx-post="/edit" hx-target="closest dialog"', isRefused),
    },
    "that replaces itself with nothing": {
      body: `<sk-dialog><button hx-get="/edit" hx-target="next dialog">Edit</button><dialog></dialog></sk-dialog>`,
      content: (isRefused) => form('hx-post="/edit" hx-swap="outerHTML" hx-select="form"', isRefused),
    },
    "that the server sends, replaces and removes": {
      body: `<button hx-get="/edit" hx-target="#place">Edit</button><div id="place"></div>`,
      content: (isRefused) =>
        `<sk-dialog open id="edit"><dialog id="box">${form('hx-post="/edit" hx-target="#edit" hx-swap="outerHTML"', isRefused)}</dialog></sk-dialog>`,
    },
  };
  for (const [name, { body, content }] of Object.entries(layouts)) {
    test(`${library}: a form in a dialog ${name}`, async ({ page, open }) => {
      await open({
        "/": whole(library, `<a href="/">Home</a>${body}`),
        "/edit": formRoute({ fresh: content(), refused: content(true), accepted: "" }),
      });
      for (const _round of [1, 2]) {
        await page.getByText("Edit").click();
        await expect(page.getByLabel("Name")).toBeFocused();
        await rest(page);
        await page.keyboard.press("Enter");
        await expectRefused(page);
        await mendAndSend(page);
        await expectClosed(page);
      }
    });
  }
}

for (const library of ["htmx 2", "htmx 4", "Turbo"]) {
  test(`${library}: an arrow key loads a shared panel, and a slow answer is dropped`, async ({
    page,
    open,
  }) => {
    const isTurbo = library === "Turbo";
    const tab = (name) =>
      isTurbo
        ? `<a href="/${name}" data-turbo-frame="frame" aria-controls="frame">${name}</a>`
        : `<button hx-get="/${name}" hx-target="#frame" aria-controls="frame">${name}</button>`;
    const answer = (content) => (isTurbo ? inFrame(content) : content);
    let slow;
    await open({
      "/": whole(
        library,
        `<sk-tabs><div>${["Times", "Fares", "Ports"].map(tab).join("")}</div>${inFrame("07:40")}</sk-tabs>`,
        `<meta name="turbo-prefetch" content="false">`,
      ),
      "/Times": answer("07:40"),
      "/Fares": (_, response) => {
        slow = response;
      },
      "/Ports": answer("Oban"),
    });
    await page.getByRole("tab", { name: "Times" }).press("ArrowRight");
    await expect.poll(() => !!slow).toBe(true);
    await page.keyboard.press("ArrowRight");
    await expect(page.getByRole("tabpanel", { name: "Ports" })).toHaveText("Oban");
    await expect.poll(() => slow.destroyed).toBe(true);
    await page.keyboard.press("Home");
    await expect(page.getByRole("tabpanel", { name: "Times" })).toHaveText("07:40");
  });
}
