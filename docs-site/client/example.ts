import { define } from "skerry";
import { attachTabs } from "skerry/attachments";

define("docs-example")
  .withRefs((r) => ({ frame: r.one("iframe"), tabs: r.one() }))
  .setup((ctx) => {
    const { frame, tabs } = ctx.refs;
    attachTabs(ctx, tabs);

    let observer: ResizeObserver | undefined;
    function fitFrame(): void {
      const body = frame.contentDocument?.body;
      if (!body || frame.contentDocument.URL === "about:blank") return;
      observer?.disconnect();
      // An observer runs with the rendering of the window that made it, so it has to be the frame's.
      observer = new (frame.contentWindow as typeof window).ResizeObserver(() => {
        frame.style.height = `${Math.ceil(body.getBoundingClientRect().height)}px`;
      });
      observer.observe(body);
    }

    fitFrame();
    ctx.on(frame, "load", fitFrame);
    ctx.onCleanup(() => observer?.disconnect());
  });
