import { readFileSync } from "node:fs";
import { brotliSize, bundle } from "../bundle.js";
import { pageOf } from "../markup.js";
import { measure } from "../measure.js";
import { bytes, ms, times } from "../table.js";

const radix = `import { createElement } from "react"; import { Widgets } from "./pages/widgets-radix.jsx";`;

/** React's page as its server would send it. */
async function renderRadix() {
  const server = await bundle(`${radix} import { renderToString } from "react-dom/server";
    export default renderToString(createElement(Widgets));`);
  const { default: markup } = await import(`data:text/javascript,${encodeURIComponent(server)}`);
  return `<main>${markup}</main>`;
}

async function useWidgets({ page, devtools, open, total }) {
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await open();
  // Both libraries give the selected tab or its list the tab stop once they have started.
  await page.waitForFunction(() =>
    document.querySelector('[role=tab][tabindex="0"], [role=tablist][tabindex="0"]'),
  );
  const script = await total("ScriptDuration");

  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  await page.getByRole("tab", { name: "Reviews" }).click();
  await page.getByText("No reviews yet.").waitFor();
  await page.getByRole("button", { name: "Actions" }).click();
  await page.getByRole("menuitem", { name: "Share" }).click();
  await page.getByRole("button", { name: "Delivery" }).click();
  await page.getByRole("dialog", { name: "Delivery times" }).waitFor();
  return { script };
}

export async function run() {
  const subject = async (name, markup, source) => ({
    name,
    files: { "/": pageOf(markup), "/page.js": await bundle(source) },
    run: useWidgets,
  });
  const results = await measure([
    await subject(
      "Skerry",
      readFileSync(new URL("../pages/widgets-skerry.html", import.meta.url), "utf8"),
      `import "./pages/widgets-skerry.js";`,
    ),
    await subject(
      "React with Radix",
      await renderRadix(),
      `${radix} import { hydrateRoot } from "react-dom/client";
        hydrateRoot(document.querySelector("main"), createElement(Widgets));`,
    ),
  ]);
  const rows = (label, figureOf, unit) =>
    results.map((each) => [
      label,
      each.name,
      unit(figureOf(each)),
      times(figureOf(each) / figureOf(results[0])),
    ]);
  return [
    ...rows("Tabs, menu, dialog: script, brotli", ({ files }) => brotliSize(files["/page.js"]), bytes),
    ...rows("Tabs, menu, dialog: start, 4× slower CPU", ({ median }) => median.script, ms),
  ];
}
