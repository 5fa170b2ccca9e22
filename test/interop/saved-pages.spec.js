// One page, saved in the ways that editors and older systems save it, gives the same props.
import { expect, test } from "../support/page.js";

const component = `
  import { define } from "skerry";
  import * as v from "valibot";

  define("x-menu")
    .withProps((p) => ({
      dishName: p.string(),
      unitPrice: p.number(),
      soldOut: p.boolean(),
      size: p.oneOf(["petite", "très grande"]),
      sideDishes: p.json(v.array(v.string())),
      chefNotes: p.json(v.object({ text: v.string() })),
    }))
    .withRefs((r) => ({ dishTitle: r.one("h1") }))
    .setup(({ props }) => {
      window.props = Object.fromEntries(Object.entries(props).map(([key, store]) => [key.slice(1), store.get()]));
    });`;

const original = `<!doctype html>
<meta charset="utf-8">
<x-menu dish-name="Crème brûlée" unit-price="
  7.5" sold-out="sold-out" size="très grande" side-dishes='[
  "café",
  "thé"
]'>
  <script type="application/json" data-prop="chefNotes">{
    "text": "À point\\nß"
  }</script>
  <h1 data-ref="dishTitle">Dessert</h1>
</x-menu>
<script type="module" src="/menu.js"></script>
`;

const props = {
  dishName: "Crème brûlée",
  unitPrice: 7.5,
  soldOut: true,
  size: "très grande",
  sideDishes: ["café", "thé"],
  chefNotes: { text: "À point\nß" },
};

const mark = "\uFEFF";
const upper = (text) => text.toUpperCase();
const declaring = (charset) => original.replace("utf-8", charset);

const saved = {
  "as UTF-8": Buffer.from(original),
  "with a byte order mark": Buffer.from(mark + original.replace('<meta charset="utf-8">', "")),
  "with the marks of included JSON files": Buffer.from(original.replace(/(?<=>)\{|(?<=')\[/g, `${mark}$&`)),
  "with CRLF": Buffer.from(original.replaceAll("\n", "\r\n")),
  "with CR": Buffer.from(original.replaceAll("\n", "\r")),
  "with upper-case tag and attribute names": Buffer.from(original.replace(/<\/?[\w-]+|[\w-]+=/g, upper)),
  "with upper-case keywords": Buffer.from(
    original.replace(/application\/json|"sold-out"|très grande/g, upper),
  ),
  "with unquoted values": Buffer.from(original.replace(/="([\w/.-]+)"/g, "=$1")),
  "as declared Windows-1252": Buffer.from(declaring("windows-1252"), "latin1"),
  "as ISO-8859-1, declared the old way": Buffer.from(
    original.replace('charset="utf-8"', 'http-equiv="Content-Type" content="text/html; charset=iso-8859-1"'),
    "latin1",
  ),
  "as UTF-16": Buffer.from(mark + declaring("utf-16"), "utf16le"),
  "as big-endian UTF-16": Buffer.from(mark + declaring("utf-16"), "utf16le").swap16(),
  "with no doctype": Buffer.from(original.replace("<!doctype html>", "")),
};

for (const [way, bytes] of Object.entries(saved)) {
  test(`reads a page saved ${way}`, async ({ page, serve, errors }) => {
    const { url } = await serve({
      "/": (_request, response) => {
        // A charset in the header would overrule the file's own.
        response.setHeader("content-type", "text/html");
        return bytes;
      },
      "/menu.js": component,
    });
    await page.goto(url);
    expect(errors).toEqual([]);
    expect(await page.evaluate("window.props")).toEqual(props);
  });
}
