// The manual for language models, in the form that llmstxt.org describes.
import { extname, posix } from "node:path";
import { bySection, exampleLink, listedPages, readExample, readPage } from "./sources.js";

/** The pages have this path in the repository and on the site, so one link serves both. */
const folder = "docs-site/pages";

const fence = (language, code) => `\`\`\`${language}\n${code.trim()}\n\`\`\``;

const withoutLinks = (text) => text.replace(/\[([^\]]+)\]\([^)]+\)/g, "$1");

function inlineExample(_link, _kind, title, name) {
  const { source, files } = readExample(name);
  const fetched = files.map(
    ({ file, code }) => `\`${name}/${file}\`:\n\n${fence(extname(file).slice(1), code)}`,
  );
  return [`Example: ${title}`, fence("html", source), ...fetched].join("\n\n");
}

/** A page with its examples written out, and its links made relative to the top folder. */
const wholePage = ({ name, source }) =>
  source
    .replace(new RegExp(exampleLink, "gm"), inlineExample)
    .replace(/^```[\s\S]*?^```|`[^`\n]*`|\]\((?!\w+:)([^)#]*)([^)]*)\)/gm, (code, path, fragment) =>
      path === undefined ? code : `](${posix.join(folder, path || `${name}.md`)}${fragment})`,
    )
    .trim();

/** The text of `llms.txt` and `llms-full.txt`, by file name. */
export function llmsFiles() {
  const home = readPage("index");
  const pages = listedPages();
  const item = ({ name, title, lead }) => `- [${title}](${folder}/${name}.md): ${withoutLinks(lead)}`;
  const index = [
    `# ${home.title}`,
    `> ${withoutLinks(home.lead)}`,
    "Each link is one page of the manual, in Markdown. `llms-full.txt`, beside this file, holds every page and example.",
    ...bySection(pages).map(([section, listed]) => `## ${section}\n\n${listed.map(item).join("\n")}`),
    "## Optional\n\n- [The whole manual](llms-full.txt): every page above in one file",
  ];
  return {
    "llms.txt": `${index.join("\n\n")}\n`,
    "llms-full.txt": `${[home, ...pages].map(wholePage).join("\n\n")}\n`,
  };
}
