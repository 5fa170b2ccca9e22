// Puts a fragment where htmx or Turbo would, so that it has the components and the form around it that it gets there.

import type { Fragment } from "./protocol.ts";
import { askers, htmx, htmxValue, requestsOf, swapTarget } from "./swaps.ts";

interface TrustedTypes {
  createPolicy(
    name: string,
    rules: { createHTML(html: string): string },
  ): { createHTML(html: string): string };
}

/** A page that requires Trusted Types takes no plain string as markup. */
function trusted(html: string): string {
  try {
    const { trustedTypes } = window as unknown as { trustedTypes: TrustedTypes };
    return trustedTypes.createPolicy("skerry-check", { createHTML: (text) => text }).createHTML(html);
  } catch {
    return html;
  }
}

const twinOf = (element: Element): Element | null =>
  document.getElementById(element.getAttribute("id") ?? "");

/** The nodes of a fragment. Of a whole document, Turbo takes the frame that it asked for, and htmx the body. */
function nodesOf({ html, isDocument }: Fragment): Node[] {
  if (isDocument) {
    const { body } = new DOMParser().parseFromString(trusted(html), "text/html");
    const frames = [...body.querySelectorAll("turbo-frame:not(turbo-frame *)")].filter(twinOf);
    return frames.length ? frames : [...body.childNodes];
  }
  // In a template, a `<tr>` needs no table. Parsed through a range, the scripts will run.
  const range = document.createRange();
  range.selectNodeContents(document.createElement("template"));
  return [...range.createContextualFragment(trusted(html)).childNodes];
}

/** Puts an element that says where it belongs into that place, and says whether it did. */
function placeByItself(element: Element): boolean {
  const twin = twinOf(element);
  const swap = htmxValue(element, "swap-oob");
  if (element.localName === "turbo-stream") {
    const content = element.querySelector("template")?.content ?? "";
    const targets = element.getAttribute("targets");
    const target = targets
      ? document.querySelector(targets)
      : document.getElementById(element.getAttribute("target") ?? "");
    const methods = {
      replace: "replaceWith",
      update: "replaceChildren",
      before: "before",
      after: "after",
    } as const;
    const method = methods[element.getAttribute("action") as keyof typeof methods] ?? "append";
    if (target) target[method](content);
    else document.body.append(content);
  } else if (twin && (element.localName === "turbo-frame" || /^inner/.test(swap ?? ""))) {
    twin.replaceChildren(...element.childNodes);
  } else if (twin && /^(before|after)/.test(swap ?? "")) twin.append(...element.childNodes);
  else twin?.replaceWith(element);
  return !!twin || element.localName === "turbo-stream";
}

/** The element that asks for a URL, or for the same view of another record. */
function askerOf(url: string): Element | undefined {
  const shapeOf = (address: string) =>
    URL.parse(address, document.baseURI)
      ?.pathname.replace(/(\.html?|\/)$/, "")
      .replace(/\d+/g, "0");
  return [...document.querySelectorAll(askers())].find(
    (element) => swapTarget(element) && requestsOf(element).some((each) => shapeOf(each) === shapeOf(url)),
  );
}

/** Puts a fragment into the page, or says why it cannot. */
export function insertFragment(fragment: Fragment): string | undefined {
  const given = fragment.id ? document.getElementById(fragment.id) : undefined;
  if (given === null) return `no element there has id="${fragment.id}"`;
  const asker = given ? undefined : askerOf(fragment.url);
  const target = given ?? (asker && swapTarget(asker));
  const rest = nodesOf(fragment).filter((node) => !(node instanceof Element && placeByItself(node)));
  if (!rest.some((node) => node instanceof Element)) return;

  const swap = (asker && htmxValue(asker.closest(htmx("swap")) ?? asker, "swap")) ?? "";
  if (!target?.isConnected) (document.querySelector("main") ?? document.body).append(...rest);
  else if (/^(outer|morph(:outer|\s|$))/.test(swap)) target.replaceWith(...rest);
  else if (/^(beforebegin|afterend)/.test(swap)) target.after(...rest);
  // What an element holds may be the parts of a component, which only a swap that says so takes away.
  else if (given || /^(afterbegin|beforeend)/.test(swap)) target.append(...rest);
  else target.replaceChildren(...rest);
}
