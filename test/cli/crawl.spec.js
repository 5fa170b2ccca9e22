// A crawl has the person's session. What it must not ask for, and how it says so.
import { linksTo, plainPage, redirect, requestsOf, withType } from "./routes.js";
import { check, expect, skerry, test } from "./support.js";

const session = ["--header", "Cookie: session=secret"];
const reasonsIn = (leftOut, url) =>
  Object.fromEntries(leftOut.map(({ page, reason }) => [page.replace(url, ""), reason.replace(url, "")]));
const pagesAt = (paths) => Object.fromEntries(paths.map((path) => [path.split("?")[0], plainPage()]));

test("judges every hop of a redirect, and lists where it stopped", async ({ serve }) => {
  const other = await serve();
  const site = await serve({
    "/": `${linksTo("/tidy", "/leave", "/far", "/short", "/out", "/report", "/script", "/meta")}
      <a href="/wipe" data-confirm="Sure?">a</a>`,
    "/tidy": redirect("/admin/purge?next=/"),
    "/leave": redirect("/auth/logout?next=/", 301),
    "/far": redirect("/farther", 307),
    "/farther": redirect("/x/../%61dmin//purge#now", 308),
    "/short": redirect("/wipe"),
    "/out": redirect(`${other.url}/there`),
    "/report": withType("application/pdf", "%PDF"),
    "/script": plainPage('<script>location.href = "/admin/purge"</script>'),
    "/meta": plainPage('<meta http-equiv="refresh" content="0; url=/logout">'),
  });
  const { code, leftOut } = await check([site.url, "--crawl", "--skip", "/admin/*", ...session]);

  expect(site.requests.filter((path) => /dmin|logout|wipe/.test(path))).toEqual([]);
  expect(other.requests).toEqual([]);
  expect(reasonsIn(leftOut, site.url)).toEqual({
    "/tidy": "it redirects to /admin/purge?next=/, and --skip matches it",
    "/leave": "it redirects to /auth/logout?next=/, and it looks like a sign-out link",
    "/far": expect.stringMatching(/dmin\/\/purge, and --skip matches it$/),
    "/short": "it redirects to /wipe, and its link has data-confirm",
    "/out": `it redirects to ${other.url}/there, and that is another origin`,
    "/report": "it is application/pdf, not HTML",
    "/wipe": "its link has data-confirm",
  });
  expect(code).toBe(0);
});

test("opens a URL that is named, but follows it to nothing that is left out", async ({ serve }) => {
  const site = await serve({
    "/admin": redirect("/admin/", 301),
    "/tidy": redirect("/admin/purge", 301),
    ...pagesAt(["/admin/", "/logout-help"]),
  });
  const urls = ["/admin", "/tidy", "/logout-help"].map((path) => site.url + path);
  expect(await check([...urls, "--skip", "/admin/*"])).toMatchObject({
    code: 2,
    pages: 2,
    failures: [
      { page: urls[1], reason: "it redirects to /admin/purge, which is left out: --skip matches it" },
    ],
  });
  expect(site.requests).not.toContain("/admin/purge");
});

test("lets a page have its code and data, but no frame, window or prefetch of what is left out", async ({
  serve,
}) => {
  const site = await serve({
    "/": plainPage(`<iframe src="/admin/frame"></iframe><iframe src="/tidy"></iframe><img src="/logout?img">
      <link rel="prefetch" href="/admin/prefetch"><link rel="prerender" href="/admin/prerender">
      <script src="/admin/app.js"></script>
      <a id="tab" href="/admin/tab" target="_blank"></a>
      <script type="speculationrules">{ "prefetch": [{ "urls": ["/admin/speculation"] }] }</script>
      <script>
        open("/admin/window");
        setTimeout(() => {}, 400);
        tab.click();
        fetch("/admin/data");
        fetch("/logout?fetch");
        fetch("/admin/post", { method: "POST" });
        fetch("/admin/part", { headers: { "HX-Request": "true" } });
      </script>`),
    "/tidy": redirect("/admin/purge"),
    "/admin/app.js": "",
    "/admin/data": "{}",
  });
  const { code, leftOut } = await check([site.url, "--skip", "/admin/*", ...session]);
  expect(requestsOf(site)).toEqual(["/", "/admin/app.js", "/admin/data", "/tidy"]);
  expect(Object.keys(reasonsIn(leftOut, site.url))).toEqual(
    expect.arrayContaining(["/admin/frame", "/admin/purge", "/admin/part", "/logout?fetch"]),
  );
  expect(code).toBe(0);
});

test("matches --skip against the query too, however either is spelt", async ({ serve }) => {
  const skipped = [
    "/cart?remove_item=3",
    "/cart?a=1&remove%5Fitem=4",
    "/list?do=empty+bin",
    "/old?page=2",
    "/café/menu",
    "/thé/menu",
    "/whole/url",
    "/any?print=1",
  ];
  const followed = ["/cart", "/cart?item=3", "/list?do=sort", "/older"];
  const site = await serve({
    ...pagesAt(followed),
    "/": `<meta charset=utf-8>${linksTo(...skipped, ...followed)}`,
  });
  const patterns = [
    "*remove_item=*",
    "/list?do=empty bin",
    "/old",
    "/café/*",
    "/th%C3%A9/*",
    `${site.url}/whole/*`,
    "?print=*",
  ];
  const { leftOut } = await check([site.url, "--crawl", ...patterns.flatMap((each) => ["--skip", each])]);
  expect(requestsOf(site)).toEqual(["/", ...followed].sort());
  expect(leftOut).toHaveLength(skipped.length);
});

test("takes only whole words for a sign-out or a login", async ({ serve }) => {
  const signOuts =
    `/logout /accounts/logout/ /users/sign_out /Account/LogOff /log-out /wp-login.php?action=logout
    /doLogout.do /userlogout /log%6Fut /api/v1/signOut2 /abmelden`.split(/\s+/);
  const pages = `/catalog-offers /design-office /blog-outline /catalogout /signoffice /dialog_out /authors/
    /blog-index /design-online /lessons /list?next=20`.split(/\s+/);
  const site = await serve({
    ...pagesAt(pages),
    "/": `${linksTo(...signOuts, ...pages.slice(0, 6), ...pages.slice(6).map((_, index) => `/to?${index + 6}`))}
      <a href="/bye"> Sign out </a><a href="/ciao" aria-label="Log out"></a><a href="/catalog-offers">Catalog offers</a>`,
    "/to": (request, response, { search }) => redirect(pages[search.slice(1)])(request, response),
  });
  const { leftOut, ...result } = await check([site.url, "--crawl"]);
  expect(result).toMatchObject({ code: 0, failures: [], pages: pages.length + 1 });
  expect(Object.keys(reasonsIn(leftOut, site.url))).toEqual([...signOuts, "/bye", "/ciao"]);
  expect(site.requests.filter((path) => [...signOuts, "/bye", "/ciao"].includes(path))).toEqual([]);
});

test("takes only a language for a language prefix", async ({ serve }) => {
  const to = ["/pt-br/a", "/zh-hans/b", "/go/c", "/my-cart/d"];
  const from = to.map((path) => path.slice(-2));
  const { url } = await serve({
    ...pagesAt(to),
    ...Object.fromEntries(from.map((path, index) => [path, redirect(to[index])])),
  });
  const { failures } = await check(from.map((path) => url + path));
  expect(failures.map(({ page }) => page)).toEqual([`${url}/c`, `${url}/d`]);
});

test("keeps off every link that says it acts, and follows those that only look alike", async ({ serve }) => {
  const acting = [
    ...["post", "put", "patch", "delete", "confirm", "prompt"].flatMap((name) => [
      `hx-${name}`,
      `data-hx-${name}`,
    ]),
    ...["method", "confirm", "stream"].map((name) => `data-turbo-${name}`),
    ...["method", "confirm", "remote", "disable-with"].map((name) => `data-${name}`),
    ...["hx-method", "up-method", "up-confirm", "wire:click.prevent", "download"],
    ...['rel="noopener nofollow"', 'data-turbo-prefetch="false"', `onclick="return confirm('Sure?')"`],
  ];
  const harmless = [
    'hx-get="/part"',
    'data-turbo-frame="a"',
    'data-turbo="false"',
    'rel="next"',
    'onclick="track()"',
  ];
  const site = await serve({
    "/": plainPage(`${acting.map((each, index) => `<a href="/act?${index}" ${each}>a</a>`).join("")}
      ${harmless.map((each, index) => `<a href="/page?${index}" ${each}>a</a>`).join("")}
      <div hx-confirm="Sure?"><a href="/page?plain">a</a><a href="/act?get" hx-get="/act?get">a</a></div>
      <div hx-boost="true" hx-confirm:inherited="Sure?"><a href="/act?boosted">a</a></div>
      <form hx-post="/act"><a href="/page?form">a</a></form>
      <a href="/page?record" data-method="delete">Delete</a><a href="/page?record">Show</a>`),
    "/page": plainPage(),
  });
  const { pages, leftOut } = await check([site.url, "--crawl"]);
  expect(site.requests.filter((path) => path.startsWith("/act"))).toEqual([]);
  expect(leftOut).toHaveLength(acting.length + 2);
  expect(pages).toBe(1 + harmless.length + 3);
});

test("prints what it left out, with one line for a table's rows", async ({ serve }) => {
  const rows = [1, 2, 3].map((id) => `<a href="/posts/${id}" data-turbo-method="delete">a</a>`);
  const { url } = await serve({ "/": linksTo("/logout", "/docs/chart.js") + rows.join("") });
  const { code, lines, stderr } = await skerry(["check", url, "--crawl"]);
  expect(stderr.replaceAll(url, "").split("\n")).toEqual([
    "/logout: left out: it looks like a sign-out link (linked from /)",
    "/docs/chart.js: left out: it looks like a .js file (linked from /)",
    "/posts/1: left out: its link has data-turbo-method (linked from /, and 2 more like it)",
    "",
  ]);
  expect({ code, lines }).toEqual({ code: 0, lines: ["Checked 1 page with 0 components: no findings."] });
});

test("sends a cookie that the server sets wherever a browser would", async ({ serve }) => {
  let cookie;
  const otherPort = await serve({
    "/a.js": (request) => {
      cookie = request.headers.cookie;
      return "";
    },
  });
  const { url } = await serve({
    "/": (_request, response) => {
      response.setHeader("set-cookie", "token=new");
      return plainPage(`<script src="${otherPort.url}/a.js"></script>`);
    },
  });
  await check([url, ...session]);
  expect(cookie).toBe("token=new");
});
