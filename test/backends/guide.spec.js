// Renders each template of the manual's back-ends page with its engine and the page's own helpers.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pythonWith } from "../../scripts/python.js";
import { root } from "../../scripts/run.js";
import { expect, test } from "../support/page.js";

const guide = readFileSync(join(root, "docs-site/pages/back-ends.md"), "utf8");
const sample = (language) => guide.match(new RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, "ms"))[1];

const awkward = `"It's" </script><!-- <script> &amp; \\ 🌟 مصباح`;
const orders = {
  full: {
    express: true,
    price: 12000.5,
    engraving: awkward,
    options: { [awkward]: awkward },
    reviews: [awkward],
  },
  empty: { express: false, price: null, engraving: null, options: {}, reviews: [] },
};

// By the language of the template's sample. Each program renders the file `page` with the file `order.json`.
const engines = {
  django: {
    command: () => [pythonWith("django")],
    file: "render.py",
    program: `
import django, json
from django import template
from django.conf import settings
from django.core.serializers.json import DjangoJSONEncoder
settings.configure(USE_L10N=True, USE_THOUSAND_SEPARATOR=True, LANGUAGE_CODE="de")
django.setup()
register = template.Library()
${sample("python")}
engine = template.Engine(builtins=[__name__], libraries={"l10n": "django.templatetags.l10n"})
print(engine.from_string(open("page").read()).render(template.Context(json.load(open("order.json")))))`,
  },
  jinja: {
    command: () => [pythonWith("jinja2")],
    file: "render.py",
    program: `
import jinja2, json
page = jinja2.Template(open("page").read(), autoescape=True, undefined=jinja2.StrictUndefined)
print(page.render(json.load(open("order.json"))))`,
  },
  twig: {
    command: () => ["php"],
    file: "render.php",
    program: `<?php
require 'Twig/autoload.php';
$twig = new Twig\\Environment(new Twig\\Loader\\FilesystemLoader('.'));
echo $twig->render('page', json_decode(file_get_contents('order.json'), true));`,
  },
  erb: {
    command: () => ["ruby", "-E", "utf-8"],
    file: "render.rb",
    program: `
require "erb"
require "json"
include ERB::Util
${sample("ruby")}
puts ERB.new(File.read("page")).result_with_hash(JSON.parse(File.read("order.json")))`,
  },
  gotmpl: {
    command: () => ["go", "run"],
    file: "render.go",
    program: `
package main
import ("encoding/json"; "html/template"; "os")
func main() {
  var order struct { Express bool; Price *float64; Engraving *string; Options map[string]string; Reviews []string }
  text, _ := os.ReadFile("order.json")
  json.Unmarshal(text, &order)
  functions := ${sample("go")}
  template.Must(template.New("page").Funcs(functions).ParseFiles("page")).Execute(os.Stdout, order)
}`,
  },
};

for (const [language, { command, file, program }] of Object.entries(engines)) {
  test(`the guide's ${language} sample passes every value unchanged`, async ({
    page,
    serve,
    errors,
  }, info) => {
    const cwd = info.outputPath();
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, file), program);
    writeFileSync(join(cwd, "page"), sample(language));
    const [executable, ...args] = command();
    const markup = Object.values(orders).map((order) => {
      writeFileSync(join(cwd, "order.json"), JSON.stringify(order));
      return execFileSync(executable, [...args, file], { cwd, env: { ...process.env, PYTHONUTF8: "1" } });
    });

    const { url } = await serve({
      "/": `<!doctype html>${markup.join("")}<script type="module" src="/order.js"></script>`,
      "/order.js": sample("js"),
    });
    await page.goto(url);
    const props = await page.locator("x-order").evaluateAll((elements) =>
      elements.map(({ express, price, engraving, options, reviews }) => ({
        express,
        price,
        engraving,
        options,
        reviews,
      })),
    );
    expect(props).toStrictEqual(Object.values(orders));
    expect(errors).toEqual([]);
  });
}
