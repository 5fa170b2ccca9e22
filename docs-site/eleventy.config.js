import { writeAssets } from "./lib/assets.js";
import { markdown } from "./lib/markdown.js";

export default function configure(eleventy) {
  eleventy.setLibrary("md", {
    render: (source, { page }) => markdown.render(source, { name: page.fileSlug || "index" }),
  });
  eleventy.addGlobalData("layout", "page.11ty.js");
  eleventy.on("eleventy.before", ({ directories }) => writeAssets(directories.output));

  // The pages quote other template languages, so no template engine may read them.
  return {
    dir: { input: "pages", includes: "../layout" },
    templateFormats: ["md"],
    markdownTemplateEngine: false,
  };
}
