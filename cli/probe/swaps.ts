// What the markup of htmx, Turbo and Unpoly says about the content that they load.

/** An attribute of htmx in each of its spellings. */
const spellings = (name: string): string[] => [`hx-${name}`, `data-hx-${name}`, `hx-${name}:inherited`];

/** A selector for the elements with one of htmx's attributes: `htmx("get", "post")`. */
export const htmx = (...names: string[]): string =>
  names
    .flatMap(spellings)
    .map((name) => `[${CSS.escape(name)}]`)
    .join();

export const htmxValue = (element: Element, name: string): string | undefined =>
  spellings(name)
    .map((each) => element.getAttribute(each) ?? undefined)
    .find((value) => value !== undefined);

const verbs = ["get", "post", "put", "patch"];

/** A selector for the elements that may load content. */
export const askers = (): string => `${htmx(...verbs)}, a[href], turbo-frame[src]`;

/** The addresses that an element asks for. */
export const requestsOf = (element: Element): string[] =>
  [
    ...verbs.map((verb) => htmxValue(element, verb)),
    element.getAttribute("href"),
    element.getAttribute("src"),
  ].filter((address): address is string => !!address);

/** The element for a value of `hx-target`, which is a selector with a few words of its own. */
function find(holder: Element, asker: Element, target: string): Element | null {
  const [, word, selector = ""] = target.match(/^(?:(closest|find|next|previous) )?(.*)/s)!;
  try {
    if (target === "this") return holder;
    if (word === "closest") return asker.closest(selector);
    return (word === "find" ? asker : word ? asker.parentElement! : document).querySelector(selector);
  } catch {
    return null;
  }
}

/** The element that gets the answer to an element's request, if that is not the whole page. */
export function swapTarget(asker: Element): Element | null {
  const frame = asker.getAttribute("data-turbo-frame");
  if (frame) return document.getElementById(frame);
  const layer = asker.getAttribute("up-target");
  if (layer) return find(asker, asker, layer);
  const asksItself = asker.matches(htmx(...verbs));
  if (!asksItself && !asker.closest(htmx("boost"))) return asker.closest("turbo-frame");
  const holder = asker.closest(htmx("target"));
  return holder ? find(holder, asker, htmxValue(holder, "target")!.trim()) : asksItself ? asker : null;
}
