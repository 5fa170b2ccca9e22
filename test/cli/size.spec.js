import { gzipSync } from "node:zlib";
import { productionBundle } from "./app.js";
import { plainPage } from "./routes.js";
import { check, expect, pageWith, test } from "./support.js";

const bad = pageWith("<x-cart></x-cart>");
const megabyte = "<p>a row</p>".repeat(87_382);
const tags = (count, tag) => Array.from({ length: count }, (_, index) => tag(index)).join("\n");

let app;
test.beforeAll(async () => {
  app = Buffer.from(await productionBundle());
});

test("refuses a page over the limit without reading it all, however it is sent", async ({
  serve,
  folder,
}) => {
  const { url } = await serve({
    "/app.js": app,
    // The rest never comes, so only the header can tell.
    "/declared": (_request, response) =>
      void response.writeHead(200, { "content-length": 50e6 }).write(megabyte),
    "/compressed": (_request, response) => {
      response.setHeader("content-encoding", "gzip");
      return gzipSync(megabyte.repeat(50));
    },
    "/endless": (_request, response) => {
      response.on("drain", () => response.write(megabyte)).write(megabyte);
    },
    "/small": bad,
  });
  const cwd = folder({ "large.html": megabyte.repeat(11) });
  const large = ["large.html", ...["declared", "compressed", "endless"].map((name) => `${url}/${name}`)];
  expect(await check([...large, `${url}/small`], { cwd })).toMatchObject({
    code: 2,
    failures: large.map((page) => ({ page, reason: expect.stringContaining("the limit is 10 MB of HTML") })),
    findings: [{ page: `${url}/small`, kind: "ref" }],
  });
});

test("checks the page beside one that takes too long to parse", async ({ serve }) => {
  // Just under the limit. Whether the time runs out in our parser or in the browser's depends on the machine.
  const { url } = await serve({ "/app.js": app, "/slow": plainPage("<div>".repeat(1.9e6)), "/small": bad });
  expect(await check([`${url}/slow`, `${url}/small`, "--timeout", "10"])).toMatchObject({
    failures: [{ page: `${url}/slow`, reason: expect.stringContaining("it did not finish loading in 10 s") }],
    findings: [{ page: `${url}/small`, kind: "ref" }],
  });
});

test("finds a thousand different undefined tags, and still waits for one that is defined when seen", async ({
  folder,
}) => {
  const lazy = `<div style="height: 9000px"></div><ui-seen>x</ui-seen><script>
    new IntersectionObserver(([{ isIntersecting }]) => isIntersecting && !customElements.get("ui-seen") &&
      customElements.define("ui-seen", class extends HTMLElement {})).observe(document.querySelector("ui-seen"))</script>`;
  const cwd = folder({
    "app.js": app,
    "dense.html": pageWith(tags(1000, (index) => `<no-${index}>a</no-${index}>`) + lazy),
    "hidden.html": pageWith(tags(1000, (index) => `<no-${index} hidden></no-${index}>`) + lazy),
    "tall.html": pageWith(tags(1000, (index) => `<p style="height: 100vh"><no-${index}>a</no-${index}></p>`)),
  });
  const { findings, failures } = await check(["."], { cwd });
  expect(failures).toEqual([]);
  expect(findings.filter(({ tag }) => !tag.startsWith("no-"))).toEqual([]);
  expect(findings).toHaveLength(3000);
});
