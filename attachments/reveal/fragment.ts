/** Unlike `decodeURIComponent`, this does not throw for a stray "%". */
export const decodeFragment = (fragment: string): string =>
  new URLSearchParams(`id=${fragment.replace(/[+&]/g, encodeURIComponent)}`).get("id")!;

/** The element that a URL's `#fragment` names, found as the browser finds it. */
function findTarget({ hash }: { hash: string }): Element | undefined {
  return [hash.slice(1), decodeFragment(hash.slice(1))]
    .map((id) => id && (document.getElementById(id) ?? document.querySelector(`a[name="${CSS.escape(id)}"]`)))
    .find(Boolean) as Element | undefined;
}

let address: string | undefined;
let body: Element | undefined;
let target: Element | undefined;

/**
 * The element that the address points at. Like `:target`, it stays the same until the next navigation, so a swap
 * does not take the person back to it. Unlike `:target`, it also follows the navigations of Turbo and htmx.
 */
export function addressTarget(): Element | undefined {
  if (!target || address !== location.href || body !== document.body) target = findTarget(location);
  address = location.href;
  body = document.body;
  return target;
}

/** The place on this page that a click on a link is about to lead to. */
export function linkTarget(click: MouseEvent): Element | undefined {
  const link = click.composedPath().find((node) => (node as Element).matches?.(":any-link")) as
    | HTMLAnchorElement
    | undefined;
  if (!link?.hash || click.defaultPrevented || click.ctrlKey || click.metaKey || click.shiftKey) return;
  if (!/^(_self)?$/.test(link.target) || link.href.split("#")[0] !== location.href.split("#")[0]) return;
  return findTarget(link) ?? (/^#top$/i.test(link.hash) ? document.body : undefined);
}
