// What a page with no bundler fetches from the tarball's folders.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { fetchedBy, wirePages } from "../../bench/wire.js";
import { root } from "../../scripts/run.js";
import { folderRoutes } from "../support/folder.js";
import { expect, test } from "./projects.js";

const limits = JSON.parse(readFileSync(join(root, "bench/limits.json"), "utf8")).wire;
const built = (project, name) => join(project, "node_modules/skerry/dist", name);

for (const layout of ["browser", "importmap"]) {
  for (const [name, { modules, requests }] of Object.entries(wirePages)) {
    test(`${name} stays within its requests and bytes, from dist/${layout}`, async ({
      fromTarball,
      page,
    }) => {
      const fetched = await fetchedBy(page, built(fromTarball, layout), modules);
      expect(fetched.requests).toBeGreaterThanOrEqual(modules.length);
      expect(fetched.requests).toBeLessThanOrEqual(requests);
      expect(fetched.bytes).toBeLessThanOrEqual(limits[name]);
    });
  }
}

test.describe("a tag's file, which has its own copy of the attachment", () => {
  async function open({ fromTarball, page, serve }, markup) {
    const folder = built(fromTarball, "browser");
    const routes = {
      ...folderRoutes(folder),
      ...folderRoutes(folder, "/other/"),
      "/": `<!doctype html>${markup}`,
    };
    await page.goto((await serve(routes)).url);
    const messages = [];
    page.on("console", (message) => messages.push(message.text()));
    return messages;
  }

  test("is quiet after elements.js, but not after another copy of Skerry", async ({
    fromTarball,
    page,
    serve,
  }) => {
    const messages = await open({ fromTarball, page, serve }, "");
    for (const file of ["elements", "elements/tabs", "other/elements/menu"])
      await page.evaluate(`import("/${file}.js")`);
    await expect.poll(() => messages).toEqual(["<sk-menu> is already defined"]);
  });

  test("shows one tooltip at a time with those of the attachment's file", async ({
    fromTarball,
    page,
    serve,
  }) => {
    await open(
      { fromTarball, page, serve },
      `<sk-tooltip delay="0"><button>Save</button><span hidden>Tag</span></sk-tooltip>
       <button id="own">Print</button><span id="hint" hidden>Attached</span>`,
    );
    await page.evaluate(async () => {
      await import("/elements.js");
      const { attachTooltip, createScope } = await import("/attachments.js");
      attachTooltip(createScope().ctx, window.own, window.hint).$open.set(true);
    });
    await page.getByText("Save").hover();
    await expect(page.locator(":popover-open")).toHaveText(["Tag"]);
  });
});

test("elements.css has no nested rule, of which Vite 5 would warn", ({ fromTarball }) => {
  // Vite 5 has esbuild minify style sheets for these browsers.
  const target = ["edge88", "firefox78", "chrome87", "safari14"];
  for (const file of ["elements.css", "browser/elements.css"]) {
    const css = readFileSync(built(fromTarball, file), "utf8");
    expect(css).toContain("sk-menu");
    expect(css).not.toContain("&");
    expect(transformSync(css, { loader: "css", target, minify: true }).warnings).toEqual([]);
  }
});
