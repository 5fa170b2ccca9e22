import { chart, placeOn, rocks } from "../lib/chart.js";
import { html, icon } from "../lib/html.js";
import { directory } from "./navigation.js";

const conditions = ["on:idle", 'on:delay="3000"', "on:interaction"];

/** Each light on the chart is a component inside a real island. */
const light = (condition, index) => html`<is-land ${condition} style="${placeOn(rocks[index])}">
<docs-light><button type="button"><code>${condition}</code> <span>${condition === "on:interaction" ? "asleep: press me" : "asleep"}</span></button></docs-light>
</is-land>`;

/** The home page: its lead beside the chart, the rest of its Markdown, then every page. */
export function home(content, pages) {
  const [, lead, rest] = content.match(/<\/h1>\s*(<p>.*?<\/p>)(.*)/s);
  const sections = rest.trim().split(/(?=<h2)/);
  return html`<div class="hero">
<div>
<h1>Your server writes the HTML. <em>Skerry wakes it.</em></h1>
${lead}
<p class="actions"><a class="button primary" href="getting-started/">Get started ${icon("arrow")}</a>
<a class="button" href="examples/shop/">Try the example shop</a></p>
</div>
<div class="chart" role="group" aria-label="Three islands, each waking on its own condition">${chart()}${conditions.map(light)}</div>
</div>
${sections.map((section) => `<section class="prose">${section}</section>`)}
<section class="directory"><h2>The manual</h2><div>${directory(pages, "./")}</div></section>`;
}
