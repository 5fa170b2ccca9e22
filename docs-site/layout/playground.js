import { escapeHtml, html } from "../lib/html.js";
import { exampleNames, readExample } from "../lib/sources.js";

const editors = { html: "HTML", js: "JavaScript", css: "CSS" };

const editor = (example, language) => html`<div class="panel" id="editor-${language}">
<docs-editor language="${language}"><pre aria-hidden="true"></pre>
<textarea aria-label="${editors[language]}" spellcheck="false" autocapitalize="off" autocomplete="off">${escapeHtml(example[language])}</textarea>
</docs-editor></div>`;

const option = (name, selected) => html`<option${name === selected && " selected"}>${name}</option>`;

/** The playground, starting from an example. Its code is an island, so no other page loads it. */
export function playground(example, _title, base) {
  const choices = exampleNames().filter((name) => !readExample(name).files.length);
  return html`<is-land import="${base}assets/playground.js" class="wide">
<noscript><p>The playground needs JavaScript to run this code.</p></noscript>
<docs-playground assets="${base}assets/">
<div class="toolbar scripted">
<label>Start from <select data-ref="example" autocomplete="off">${choices.map((name) => option(name, example.name))}</select></label>
<button type="button" data-ref="reset">Reset</button>
<button type="button" data-ref="run" class="primary">Run</button>
</div>
<div class="editors">
<div class="tabs scripted" data-ref="tabs" aria-label="Code">
${Object.entries(editors).map(([language, label]) => `<button type="button" aria-controls="editor-${language}">${label}</button>`)}
</div>
${Object.keys(editors).map((language) => editor(example, language))}
</div>
<div class="result scripted">
<iframe title="Result" sandbox="allow-scripts allow-forms"></iframe>
<div class="console" data-ref="log" role="log" aria-label="Console" tabindex="0"></div>
</div>
</docs-playground>
</is-land>\n`;
}
