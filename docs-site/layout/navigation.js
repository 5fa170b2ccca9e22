import { escapeHtml, html, icon } from "../lib/html.js";
import { sectionsOf } from "../lib/markdown.js";
import { bySection, read } from "../lib/sources.js";

const search = (base) => html`<docs-search base="${base}" class="scripted">
<button type="button" data-ref="trigger" aria-label="Search" aria-keyshortcuts="Control+K Meta+K">${icon("search")}<span>Search</span><kbd data-keys="Ctrl K"></kbd></button>
<dialog aria-label="Search the manual">
<form role="search">${icon("search")}<input type="search" aria-label="Search the manual" placeholder="Search the manual" autocomplete="off" spellcheck="false">
<button type="button" class="icon-button" data-ref="close" aria-label="Close">${icon("close")}</button></form>
<p role="status" data-ref="status"></p>
<ul></ul>
<template><li><a><small></small><strong></strong><span></span></a></li></template>
</dialog>
</docs-search>`;

export const header = (base) => html`<header class="top">
<a class="skip" href="#content">Skip to the content</a>
<a class="brand" href="${base}">${read("styles/icon.svg").replace("<svg", '<svg aria-hidden="true"')}Skerry</a>
<nav aria-label="Site"><a href="${base}getting-started/">Manual</a><a href="${base}examples/">Examples</a><a href="${base}playground/">Playground</a></nav>
${search(base)}
<docs-theme class="scripted"><button type="button" class="icon-button" aria-label="Dark theme">${icon("theme")}</button></docs-theme>
<button type="button" class="icon-button menu" popovertarget="contents" aria-label="Contents">${icon("menu")}</button>
</header>`;

/** Every page as a link, under the name of its section. */
export const directory = (pages, base, current) =>
  bySection(pages).map(
    ([section, listed]) => html`<div><p class="label">${section}</p><ul>
${listed.map(({ name, label }) => html`<li><a href="${base}${name}/"${name === current && ' aria-current="page"'}>${label}</a></li>`)}
</ul></div>`,
  );

/** A popover on a phone, which needs no script; a column on a wide screen. */
export const sidebar = (pages, base, current) =>
  html`<nav id="contents" aria-label="Manual" popover><docs-contents>${directory(pages, base, current)}</docs-contents></nav>`;

export function outline(page) {
  const sections = sectionsOf(page).filter(({ level }) => level === 2);
  return html`<nav class="outline" aria-label="On this page"><docs-outline><p class="label">On this page</p><ul>
${sections.map(({ id, heading }) => `<li><a href="#${id}">${escapeHtml(heading)}</a></li>`)}
</ul></docs-outline></nav>`;
}

export function neighbours(pages, base, current) {
  const index = pages.findIndex(({ name }) => name === current);
  const link = (page, rel, word) =>
    page &&
    `<a rel="${rel}" href="${base}${page.name}/"><span class="label">${word}</span> ${page.label}</a>`;
  return html`<nav class="neighbours" aria-label="Previous and next">
${link(pages[index - 1], "prev", "Previous")}${link(pages[index + 1], "next", "Next")}
</nav>`;
}

export const footer = (base, name) => html`<footer>
<p><i>skerry</i>, n. A small rocky island.</p>
<p><a href="${base}docs-site/pages/${name}.md">This page as Markdown</a><a href="${base}llms.txt">llms.txt</a><a href="${base}skerry/LICENSES.txt">MIT licence</a></p>
</footer>`;
