// What the command prints is kept in a CI log, which also obeys commands.
import { productionBundle } from "./app.js";
import { plainPage, redirect } from "./routes.js";
import { check, expect, pageWith, skerry, test } from "./support.js";

let app;
test.beforeAll(async () => {
  app = await productionBundle();
});

/** Answers only to the user "ann" with the password "hunter@2". */
const locked = (body) => (request, response) => {
  if (request.headers.authorization === `Basic ${btoa("ann:hunter@2")}`) return body;
  response.writeHead(401, { "www-authenticate": "Basic" }).end("Who is there?");
};

test("logs in with a URL's password, on that origin only, and never prints it", async ({ serve }) => {
  const sent = [];
  const other = await serve({
    "/a.js": (request, response) => {
      sent.push(request.headers.authorization);
      return locked("")(request, response);
    },
  });
  const { url } = await serve({
    "/app.js": locked(Buffer.from(app)),
    "/": locked(
      pageWith(`<x-cart></x-cart><a href="next">a</a><a href="absent">a</a><a href="logout">a</a>
        <script src="${other.url}/a.js"></script>
        <x-cart size="${other.url.replace("//", `//bob:${"hunter".repeat(20)}@`)}"><button></button></x-cart>`),
    ),
    "/next": locked(plainPage()),
    "/moved": redirect(other.url.replace("//", "//bob:hunter3@")),
  });
  const start = url.replace("//", "//ann:hunter%402@");
  const args = [start, `${start}/moved`, `${start}/gone?user=ann&password=hunter4`, "--crawl"];
  const invalid = ["http://ann:hunter/5@127.0.0.1:99999/", url.replace("http://", "ann:hunter6@")];

  const text = await skerry(["check", ...args, ...invalid]);
  expect(text.lines[0]).toBe(`${url}/:2:1: <x-cart> ref "save": expected one button, found none`);
  expect(text.lines.at(-1)).toBe("Checked 2 pages with 2 components: 2 findings. Could not check 5 pages.");
  expect(text.stderr).toContain(`${url}/gone?user=ann&password=***: could not check`);
  const others = [await check([...args, ...invalid]), await skerry([start])];
  expect(JSON.stringify([text, others])).not.toContain("hunter");
  expect(new Set(sent)).toEqual(new Set([undefined]));
});

test("says so when the password is wrong", async ({ serve }) => {
  const { url } = await serve({ "/": locked(plainPage()) });
  expect((await check([url.replace("//", "//ann:wrong@")])).failures).toEqual([
    { page: `${url}/`, reason: expect.stringContaining("the server answered 401") },
  ]);
});

test("prints nothing from a page or a file's name that a CI server takes for a command", async ({
  folder,
}) => {
  const size = "##[group]a ##vso[task.complete] ##teamcity[x]";
  const page = pageWith(`<x-cart size="${size}"><button></button></x-cart><a href="/logout?%23">##[a]</a>`);
  const cwd = folder({ "app.js": app, "::stop-commands::a.html": page, "##[error].html": "" });
  const options = { cwd, env: { GITHUB_ACTIONS: "true" } };
  const text = await skerry(["check", ".", "--crawl"], options);
  const json = await skerry(["check", ".", "--crawl", "--json"], options);

  for (const { stdout, stderr } of [text, json]) {
    expect(stdout + stderr).not.toMatch(/##\w*\[/);
    expect((stdout + stderr).match(/^\s*::\S*/gm)).toEqual(["::error"]);
  }
  expect(text.lines[0]).toContain('size="## [group]a');
  expect(JSON.parse(json.stdout).findings[0].word).toBe(`size="${size}"`);
});
