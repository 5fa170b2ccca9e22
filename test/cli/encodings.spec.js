// The bytes here are those of the Encoding Standard's tables.
import { productionBundle } from "./app.js";
import { withType } from "./routes.js";
import { check, expect, pageWith, test } from "./support.js";

const bytes = (text) => Buffer.from(text, "latin1");

/** A word in each encoding. Shift_JIS has a `\` inside a letter, and ISO-2022-JP a `<`. */
const words = {
  "windows-1252": ["€“é”", "\x80\x93\xe9\x94"],
  "iso-8859-1": ["€é", "\x80\xe9"],
  "iso-8859-15": ["€", "\xa4"],
  "windows-1251": ["да", "\xe4\xe0"],
  shift_jis: ["表", "\x95\x5c"],
  gbk: ["中", "\xd6\xd0"],
  "iso-2022-jp": ["次", "\x1b$B<!\x1b(B"],
};

/** The right value is written in ASCII, so it is the same in every encoding. */
const choosing = (word) =>
  `<script type="module">define("x-word").withProps((p) => ({ word: p.oneOf(["${escape(word).replace(/%u/g, "\\u").replace(/%/g, "\\x")}"]) })).setup(() => {})</script>`;

let app;
test.beforeAll(async () => {
  app = Buffer.from(await productionBundle());
});

test("reads a page as the browser does, wherever its encoding is named", async ({ serve }) => {
  const routes = {};
  const expected = [];
  for (const [label, [word, encoded]] of Object.entries(words)) {
    const body = pageWith(
      `<x-word word="${encoded}"></x-word>${choosing(word)}\n${encoded}<x-word word="${encoded}!"></x-word>`,
    );
    const meta = `<!-- <meta charset="koi8-r"> ${" ".repeat(1100)}--><meta charset="${label}"><link`;
    routes[`/${label}/header`] = withType(`text/html; charset="${label}"`, bytes(body));
    routes[`/${label}/meta`] = withType("text/html", bytes(body.replace("<link", meta)));
    const finding = { line: 3, column: word.length + 9, word: `word="${word}!"`, count: 1 };
    expected.push(finding, finding);
  }
  const body = pageWith(`<x-word word="€"></x-word>${choosing("€")}\n€<x-word word="€!"></x-word>`);
  routes["/utf-16be"] = withType("text/html", Buffer.from(`\ufeff${body}`, "utf16le").swap16());
  routes["/undeclared"] = withType("text/html", body);
  expected.push(...Array(2).fill({ line: 3, column: 10, word: 'word="€!"', count: 1 }));

  const { url } = await serve({ ...routes, "/app.js": app });
  const { findings, failures } = await check(Object.keys(routes).map((path) => url + path));
  expect({ findings, failures }).toMatchObject({ findings: expected, failures: [] });
});

test("leaves a page's encoding to its scripts, its style sheets and its links", async ({ serve, folder }) => {
  const files = {
    "index.html": bytes(
      pageWith(`<meta charset="windows-1252"><link rel="stylesheet" href="old.css"><p id="price"></p>
        <script src="old.js"></script><a href="search?q=\xe9\x80">a</a>
        <script>
          const found = [document.characterSet, currency, getComputedStyle(price, "::after").content];
          reportError(found.join(" "));
        </script>`),
    ),
    "old.js": bytes('var currency = "\x80"'),
    "old.css": bytes('#price::after { content: "\x80" }'),
  };
  const site = await serve({
    "/": withType("text/html", files["index.html"]),
    "/old.js": withType("text/javascript", files["old.js"]),
    "/old.css": withType("text/css", files["old.css"]),
    "/app.js": app,
    "/search": "Found",
  });
  const cwd = folder({ ...files, "app.js": app, "search.html": "Found" });
  const { findings } = await check([site.url, "index.html", "--crawl"], { cwd });
  expect(findings.map(({ cause }) => cause)).toEqual(Array(2).fill('windows-1252 € "€"'));
  expect(site.requests).toContain("/search?q=%E9%80");
});
