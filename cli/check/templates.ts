// Tells a template from a page. A template has no layout around it and no values in it, so its findings would be false.

/** What to do about a template. */
export const needsServedPages =
  "The check needs served pages: start your server and give a page's URL, or build the site and give that folder";

/** Where a finished page may show template syntax, or keep it for a script. The start tags stay. */
const withoutSamples = (html: string): string =>
  html.replace(
    /<!--.*?(?:-->|$)|(<(pre|code|samp|kbd|textarea|script|style|template)(?:\s[^<>]*)?>).*?(?:<\/\2|$)/gis,
    "$1",
  );

/** What prose does not say, and what no library reads in the browser. */
const signs = [
  // Django, Jinja, Twig, Liquid and Nunjucks.
  /(?:^[ \t]*|=["'])(\{%.{0,80}?%\})/m,
  /(\{%-?\s*(?:extends|block|load|csrf_token|end\w+)\b.{0,80}?%\})/,
  // ERB, EJS, JSP and PHP.
  /(<%.{0,80}?%>|<\?php\b|<\?=)/,
  // Go, and the blocks of Handlebars and Mustache.
  /(\{\{-?\s*(?:(?:define|template|block|range|end)\b|\.[A-Z]|[#>]\s*\w).{0,80}?\}\})/,
  // Blade and Thymeleaf.
  /^[ \t]*(@(?:extends|section|foreach|include)\s*\(.{0,80}?\))/m,
  /\s(th:(?:text|each|if|replace|href|src))=/,
  // Front matter.
  /^(---)\r?\n/,
  /<script\s[^<>]{0,200}?src=["'][^"']{0,80}?(\{\{.{0,80}?\}\})/,
];

/** The piece of a file's text which shows that it has not been rendered, if there is one. */
export function templateSign(html: string): string | undefined {
  const text = withoutSamples(html);
  // Vue and Angular fill in `{{ }}` in the browser, which takes a script and a whole page.
  const isPartial = !/<(!doctype|script)\b/i.test(text);
  return [...signs, ...(isPartial ? [/(\{\{.{0,80}?\}\})/] : [])]
    .map((sign) => text.match(sign)?.[1])
    .find(Boolean);
}
