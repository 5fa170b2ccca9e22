import { escapeHtml, html } from "../lib/html.js";

/** Runs before the first paint. The storage event keeps example frames and other tabs in step. */
const restoreTheme = `{
const restore = () => { try { document.documentElement.dataset.theme = localStorage.getItem("skerry-theme") ?? ""; } catch {} };
restore();
addEventListener("storage", restore);
}`;

/** What the head of every document of the site begins with. */
export const head = (title, base, styleSheet) => html`<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(title)}</title>
<script>${restoreTheme}</script>
<link rel="icon" href="${base}assets/icon.svg">
<link rel="stylesheet" href="${base}assets/${styleSheet}">`;
