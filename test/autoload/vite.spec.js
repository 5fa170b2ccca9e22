import { fileURLToPath } from "node:url";
import { build } from "vite";
import { entries } from "../../scripts/entries.js";
import { failing, requestsFor } from "../island/pages.js";
import { expect, test } from "../support/page.js";

let routes;

test.beforeAll(async () => {
  const { output } = await build({
    root: fileURLToPath(new URL("app", import.meta.url)),
    configFile: false,
    logLevel: "silent",
    resolve: {
      alias: Object.entries(entries).map(([name, replacement]) => ({
        find: new RegExp(`^${name}$`),
        replacement,
      })),
    },
    build: {
      write: false,
      rollupOptions: { output: { chunkFileNames: "[name].js", assetFileNames: "[name][extname]" } },
    },
  });
  routes = Object.fromEntries(
    output.map(({ fileName, code, source }) => [`/${fileName}`, Buffer.from(code ?? source)]),
  );
});

test("a Vite glob fetches a component's script and CSS only when it is needed", async ({
  page,
  serve,
  errors,
}) => {
  const server = await serve(routes);
  await page.goto(`${server.url}/index.html`);
  await expect(page.locator("x-hello")).toHaveText("Hello");
  expect(requestsFor(server, "/x-")).toEqual(["/x-hello.js"]);
  await page.getByRole("button").click({ clickCount: 2 });
  await expect(page.getByRole("button")).toHaveText("2");
  await expect(page.locator("x-likes")).toHaveCSS("color", "rgb(1, 2, 3)");
  expect([requestsFor(server, "/x-likes").sort(), errors]).toEqual([["/x-likes.css", "/x-likes.js"], []]);
});

test("a chunk that failed is retried, under a new URL if its own keeps failing", async ({
  page,
  serve,
  errors,
}) => {
  const chunk = routes["/x-hello.js"];
  const server = await serve({
    ...routes,
    "/x-hello.js": (_request, response, { search }) => (search ? chunk : void response.writeHead(503).end()),
    "/x-likes.js": failing(1, routes["/x-likes.js"]),
  });
  await page.goto(`${server.url}/index.html`);
  await page.getByRole("button").click();
  await expect(page.locator("x-hello")).toHaveText("Hello");
  await expect(page.getByRole("button")).toHaveText("1");
  expect(errors).toEqual([]);
});
