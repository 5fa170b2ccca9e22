import { define } from "skerry";

define("x-likes")
  .withProps((p) => ({ count: p.number(0) }))
  .withRefs((r) => ({ button: r.one("button"), display: r.one("span") }))
  .setup(({ props: { $count }, refs, on, effect }) => {
    on(refs.button, "click", () => $count.set($count.get() + 1));
    effect($count, (count) => refs.display.replaceChildren(String(count)));
  });
