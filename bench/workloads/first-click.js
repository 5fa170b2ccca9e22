import { bundle } from "../bundle.js";
import { counter, pageOf } from "../markup.js";
import { measure } from "../measure.js";
import { ms } from "../table.js";
import { libraries } from "./islands.js";

const slow4G = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };

async function firstClick({ page, devtools, open }) {
  await open();
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", slow4G);
  await page.evaluate(() => {
    window.moments = {};
    addEventListener(
      "pointerdown",
      (event) => Object.assign(window.moments, { press: event.timeStamp }),
      true,
    );
    new MutationObserver(() => {
      window.moments[document.querySelector("span").textContent] ??= performance.now();
    }).observe(document.body, { childList: true, subtree: true });
  });
  await page.click("button");
  await page.waitForFunction(() => document.querySelector("span").textContent);
  // Time enough for a click that was held to be delivered.
  await page.waitForTimeout(500);
  const moments = await page.evaluate(() => window.moments);
  return { time: (moments[1] ?? Number.POSITIVE_INFINITY) - moments.press };
}

export async function run() {
  const component = await bundle(`import { start } from "./counters/skerry.js"; start();`);
  const subjects = Object.entries(libraries).map(async ([name, module]) => ({
    name,
    files: {
      "/": pageOf(`<is-land on:interaction import="/counter.js">${counter(0)}</is-land>`),
      "/page.js": await bundle(`import "${module}";`),
      "/counter.js": component,
    },
    run: firstClick,
  }));
  return (await measure(await Promise.all(subjects))).map(({ name, median: { time } }) => [
    "First click to its effect, slow 4G",
    name,
    Number.isFinite(time) ? ms(time) : "click lost",
  ]);
}
