// Files that a server has yet to render.
import { plainPage } from "./routes.js";
import { check, expect, skerry, test } from "./support.js";

const templates = {
  "django.html": '{% extends "base.html" %}\n<x-cart></x-cart>',
  "base.html": "<!doctype html><title>{% block title %}{% endblock %}</title>",
  "static.html": `<!doctype html><script src="{% static 'app.js' %}"></script>`,
  "flask.html": `<!doctype html><script src="{{ url_for('static', filename='app.js') }}"></script>`,
  "partial.html": '<x-cart max-items="{{ most }}"></x-cart>',
  "erb.html": "<!doctype html><p><%= name %></p>",
  "php.html": "<!doctype html><?php echo $name ?>",
  "go.html": "<!doctype html><p>{{.Name}}</p>",
  "handlebars.html": "<!doctype html>{{#each rows}}<p></p>{{/each}}",
  "blade.html": "@extends('layout')",
  "thymeleaf.html": '<!doctype html><p th:text="name"></p>',
  "eleventy.html": "---\r\nlayout: base\r\n---\r\n<p></p>",
};

const pages = {
  "manual.html": plainPage("<pre>\n{% if a %}\n{% endif %}</pre><code><%= a %></code><!-- {% load a %} -->"),
  "prose.html": plainPage("<title>How {% include %} and {{ name }} work</title>"),
  "vue.html": plainPage('<p>{{ count }}</p><script type="text/template">{{#each a}}<%= a %></script>'),
};

test("says once that a folder of templates needs serving", async ({ folder }) => {
  const cwd = folder({ ...templates, "plain.html": "<x-cart></x-cart>" });
  const { code, lines, stderr } = await skerry(["check", "."], { cwd, env: { CHROME_PATH: "none" } });
  expect(stderr).toBe(
    `.: could not check: 12 of its 13 .html files are unrendered templates (base.html has "{% block title %}"). ` +
      "The check needs served pages: start your server and give a page's URL, or build the site and give that folder\n",
  );
  expect({ code, lines }).toEqual({ code: 2, lines: ["Could not check 1 page."] });
});

test("says the same of templates with names of their own", async ({ folder }) => {
  const cwd = folder({ "views/a.html.erb": "", "views/b.blade.php": "" });
  const { failures } = await check(["views", "views/a.html.erb"], { cwd });
  expect(failures.map(({ reason }) => reason)).toEqual(
    Array(2).fill(expect.stringContaining("needs served pages")),
  );
});

test("checks the pages beside a template, also those that show template syntax", async ({ folder }) => {
  const cwd = folder({
    ...pages,
    "a.html": templates["django.html"],
    "skipped/b.html": templates["go.html"],
  });
  expect(await check([".", "--skip", "/skipped/*"], { cwd })).toMatchObject({
    pages: 3,
    findings: [],
    failures: [{ page: "a.html", reason: expect.stringContaining("it is an unrendered template") }],
  });
});
