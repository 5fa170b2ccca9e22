import { baseOf, escapeHtml, html } from "../lib/html.js";
import { listedPages, plain, readPage } from "../lib/sources.js";
import { head } from "./head.js";
import { home } from "./home.js";
import { footer, header, neighbours, outline, sidebar } from "./navigation.js";

function article(content, page, pages, base) {
  const section = pages.find(({ name }) => name === page.name)?.section;
  return html`<article class="prose"><p class="label">${section}</p>${content}${neighbours(pages, base, page.name)}</article>
${outline(page)}`;
}

export function render({ content, page: { fileSlug } }) {
  const name = fileSlug || "index";
  const page = readPage(name);
  const pages = listedPages();
  const base = baseOf(name);
  const isHome = name === "index";

  return html`<!doctype html>
<html lang="en">
<head>
${head(isHome ? "Skerry: behaviour for server-rendered HTML" : `${plain(page.title)} · Skerry`, base, "site.css")}
<meta name="description" content="${escapeHtml(plain(page.lead))}">
<script type="module" src="${base}assets/site.js"></script>
</head>
<body class="${isHome ? "home" : "manual"}">
${header(base)}
${sidebar(pages, base, name)}
<main id="content">${isHome ? home(content, pages) : article(content, page, pages, base)}</main>
${footer(base, name)}
</body>
</html>
`;
}
