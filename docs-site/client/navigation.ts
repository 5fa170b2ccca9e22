import { define, throttle } from "skerry";

define("docs-contents")
  .withRefs((r) => ({ current: r.optional("[aria-current]") }))
  .setup(({ host, refs: { current } }) => {
    // Not `scrollIntoView`, which also moves the page and the place where Tab starts.
    const list = host.parentElement!;
    if (current && current.offsetTop > list.clientHeight * 0.8)
      list.scrollTop = current.offsetTop - list.clientHeight / 2;
  });

define("docs-outline")
  .withRefs((r) => ({ links: r.many("a") }))
  .setup((ctx) => {
    const { links } = ctx.refs;
    const isPassed = ({ hash }: HTMLAnchorElement): boolean =>
      document.getElementById(decodeURIComponent(hash.slice(1)))!.getBoundingClientRect().top <
      innerHeight / 3;

    function markCurrent(): void {
      const current = links.findLast(isPassed);
      for (const link of links) link.ariaCurrent = link === current ? "location" : null;
    }

    markCurrent();
    ctx.on(window, "scroll", throttle(ctx, markCurrent, 100), { passive: true });
  });
