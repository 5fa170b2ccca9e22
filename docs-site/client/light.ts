import { define } from "skerry";

define("docs-light")
  .withProps((p) => ({ lit: p.boolean() }))
  .withRefs((r) => ({ button: r.one("button"), status: r.one("span") }))
  .setup(({ props: { $lit }, refs, on }) => {
    refs.status.textContent = `woke at ${(performance.now() / 1000).toFixed(1)} s`;
    $lit.set(true);

    on(refs.button, "click", () => {
      // Reading the layout in between makes the beam sweep again.
      $lit.set(false);
      refs.button.getBoundingClientRect();
      $lit.set(true);
    });
  });
