import type { Link } from "./protocol.ts";
import { htmx } from "./swaps.ts";

/** Attributes by which a link says that it acts, asks first or gives a file. */
const signs = [
  /^download$/,
  // Rails' UJS, which Phoenix and Laravel projects copy, and ASP.NET's.
  /^data-(ajax-)?(method|confirm|remote|disable|disable-with)$/,
  /^data-turbo-(method|confirm|stream)$/,
  /^(data-)?hx-(post|put|patch|delete|method|confirm|prompt)(:|$)/,
  // Unpoly, Livewire and LiveView.
  /^(data-)?up-(method|confirm)$/,
  /^(wire:(click|confirm)|phx-click)(\.|$)/,
];

/** The same for attributes whose value decides. */
const valueSigns: [name: RegExp, value: RegExp][] = [
  [/^rel$/, /\bnofollow\b/i],
  [/^data-turbo-prefetch$/, /^false$/],
  [/^(onclick|(@|x-on:)click(\..*)?)$/, /\b(confirm|submit|requestSubmit)\s*\(/],
];

function signOf(link: Element): string | undefined {
  const attributes = [...link.attributes];
  const named = attributes.find(({ name }) => signs.some((sign) => sign.test(name)));
  if (named) return named.name;
  const valued = attributes.find(({ name, value }) =>
    valueSigns.some(([names, values]) => names.test(name) && values.test(value)),
  );
  if (valued) return valued.name.includes("click") ? valued.name : `${valued.name}="${valued.value}"`;
  // A link that htmx handles takes the question from the elements around it.
  const isHandled = link.matches(htmx("get")) || link.closest(htmx("boost"));
  if (isHandled && link.closest(htmx("confirm", "prompt"))) return "hx-confirm or hx-prompt around it";
}

const LONGEST_LABEL = 40;

const labelOf = (link: Element): string =>
  (link.ariaLabel || link.textContent?.trim() || link.getAttribute("title") || "").slice(0, LONGEST_LABEL);

/** The page's links to its own origin. */
export const links = (elements: Element[]): Link[] =>
  elements
    .filter((element) => element instanceof HTMLAnchorElement || element instanceof HTMLAreaElement)
    .filter(({ origin, protocol }) => origin === location.origin && protocol === location.protocol)
    .map((link) => ({
      url: link.origin + link.pathname + link.search,
      label: labelOf(link),
      sign: signOf(link),
    }));
