import { extname } from "node:path";
import { importMap } from "../../scripts/build-browser.js";
import { codeBlock } from "../lib/code.js";
import { escapeHtml, html } from "../lib/html.js";
import { plain } from "../lib/sources.js";
import { head } from "./head.js";

const imports = { ...importMap("../skerry/").imports, valibot: "../vendor/valibot.js" };

/** The document in which an example runs: its file, unchanged, below an import map. */
export const examplePage = ({ name, source }) => html`<!doctype html>
<html lang="en">
<head>
${head(`Example: ${name} · Skerry`, "../", "frame.css")}
<script type="importmap">${JSON.stringify({ imports })}</script>
</head>
<body>
${source}
</body>
</html>
`;

/** An example in a page: the running frame above the code that it runs. */
export function exampleFigure({ name, html: markup, js, css, files }, title, base) {
  const parts = [
    ["HTML", "html", markup],
    ["JavaScript", "js", js],
    ...files.map(({ file, code }) => [file, extname(file).slice(1), code]),
    ["CSS", "css", css],
  ].filter(([, , code]) => code);
  const label = escapeHtml(plain(title));
  const url = `${base}examples/${name}.html`;
  // The playground's frame cannot fetch an example's other files.
  const editable = !files.length;

  return html`<docs-example><figure>
<figcaption><span>${label}</span>
${editable && html`<a class="scripted" href="${base}playground/#example=${name}" aria-label="Edit ${label} in the playground">Edit</a>`}
<a href="${url}" aria-label="Open ${label} on its own">Open</a></figcaption>
<iframe src="${url}" title="Example: ${label}" loading="lazy"></iframe>
<div class="tabs scripted" data-ref="tabs" aria-label="Code of ${label}">
${parts.map(([tab], index) => `<button type="button" aria-controls="example-${name}-${index}">${tab}</button>`)}
</div>
${parts.map(([tab, language, code], index) => `<div class="panel" id="example-${name}-${index}">${codeBlock(code, language, tab)}</div>`)}
</figure></docs-example>\n`;
}
