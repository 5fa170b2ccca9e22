import { posix } from "node:path";
import Slugger from "github-slugger";
import MarkdownIt from "markdown-it";
import { exampleFigure } from "../layout/example.js";
import { playground } from "../layout/playground.js";
import { codeBlock } from "./code.js";
import { baseOf, escapeHtml, pathOf } from "./html.js";
import { exampleLink, readExample } from "./sources.js";

export const markdown = new MarkdownIt({ html: true });

/** What an inline token reads as. */
export const textOf = ({ children }) =>
  children
    .map(({ type, content }) => (type === "softbreak" ? " " : type === "html_inline" ? "" : content))
    .join("");

/** Where the site serves a file of the repository. */
const addresses = [
  [/^docs-site\/pages\/([\w-]+)\.md$/, (_, name) => pathOf(name)],
  [/^docs-site\/(examples\/.+)$/, "$1"],
  [/^examples\/shop(\/|\/index\.html)?$/, "examples/shop/"],
  [/^examples\/shop\/pictures\/.+$/, "$&"],
  [/^llms(-full)?\.txt$/, "$&"],
];

/** Links are written for a git host. One to a file that the site does not serve becomes plain text. */
function rewriteLinks({ tokens, env }) {
  for (const { children } of tokens) {
    children?.forEach((token, index) => {
      const attribute = { link_open: "href", image: "src" }[token.type];
      if (!attribute || /^(\w+:|#)/.test(token.attrGet(attribute))) return;
      const [path, fragment = ""] = token.attrGet(attribute).split(/(?=#)/);
      const file = posix.join("docs-site/pages", path);
      const address = addresses.find(([pattern]) => pattern.test(file));
      if (address) token.attrSet(attribute, baseOf(env.name) + file.replace(...address) + fragment);
      else token.hidden = children.slice(index).find(({ type }) => type === "link_close").hidden = true;
    });
  }
}

/** Headings get the ids that GitHub gives them, so a link works in both places. */
function nameHeadings({ tokens }) {
  const slugger = new Slugger();
  tokens.forEach((token, index) => {
    if (token.type === "heading_open") token.attrSet("id", slugger.slug(textOf(tokens[index + 1])));
  });
}

function embedExamples({ tokens, env, Token }) {
  tokens.forEach((token, index) => {
    const [, kind, title, name] =
      (token.type === "paragraph_open" && tokens[index + 1].content.match(exampleLink)) || [];
    if (!kind) return;
    const block = new Token("html_block", "", 0);
    block.content = (kind === "Example" ? exampleFigure : playground)(
      readExample(name),
      title,
      baseOf(env.name),
    );
    tokens.splice(index, 3, block);
  });
}

/** An error message needs a line to itself at any width. */
const stackingOf = (labels) =>
  labels[0] === "Message" ? "stacks labelled messages" : labels.length > 2 ? "stacks labelled" : "stacks";

/** A table of sentences is too wide for a phone. There each row stacks, and its cells need their labels. */
function labelCells({ tokens }) {
  let table;
  let labels;
  let column;
  tokens.forEach((token, index) => {
    if (token.type === "table_open") [table, labels] = [token, []];
    if (token.type === "tr_open") column = 0;
    if (token.type === "th_open") labels.push(textOf(tokens[index + 1]));
    if (token.type !== "td_open") return;
    token.attrSet("data-label", labels[column++]);
    if (textOf(tokens[index + 1]).length > 40) table.attrSet("class", stackingOf(labels));
  });
}

for (const rule of [embedExamples, rewriteLinks, nameHeadings, labelCells])
  markdown.core.ruler.push(rule.name, rule);

Object.assign(markdown.renderer.rules, {
  fence: (tokens, index) => codeBlock(tokens[index].content, tokens[index].info.split(" ")[0]),
  // A short name must not break at its hyphen; a long one has to break somewhere.
  code_inline: (tokens, index) =>
    `<code${tokens[index].content.length < 25 ? ' class="short"' : ""}>${escapeHtml(tokens[index].content)}</code>`,
  table_open: (tokens, index, options, _env, renderer) =>
    `<div class="table" tabindex="0">${renderer.renderToken(tokens, index, options)}`,
  table_close: () => "</table></div>\n",
  heading_close(tokens, index) {
    const { tag } = tokens[index];
    const link = `<a class="anchor" href="#${tokens[index - 2].attrGet("id")}" aria-hidden="true" tabindex="-1"></a>`;
    return `${tag === "h1" ? "" : link}</${tag}>\n`;
  },
});

/** A page cut at its headings: `{ id, level, heading, text }` for each. */
export function sectionsOf({ name, source }) {
  const sections = [];
  markdown.parse(source, { name }).forEach((token, index, tokens) => {
    const opening = tokens[index - 1];
    if (token.type !== "inline" || opening.type === "th_open") return;
    const separator = opening.type === "td_open" ? " · " : " ";
    if (opening.type !== "heading_open") sections.at(-1).text += textOf(token) + separator;
    else
      sections.push({
        id: opening.attrGet("id"),
        level: Number(opening.tag[1]),
        heading: textOf(token),
        text: "",
      });
  });
  return sections;
}

/** The targets of the links and images in some Markdown, as they are written. */
export const linksIn = (source) =>
  new MarkdownIt()
    .parse(source, {})
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? []);
