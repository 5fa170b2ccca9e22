/** Defines the counter with whichever build of Skerry the page has. */
export function defineCounter({ define, computed }) {
  define("x-counter")
    .withProps((p) => ({ count: p.number(0) }))
    .withRefs((r) => ({ display: r.one("output"), button: r.one("button") }))
    .setup(({ props: { $count }, refs, on, effect }) => {
      const $label = computed($count, (count) => `Count: ${count}`);
      on(refs.button, "click", () => $count.set($count.get() + 1));
      effect($label, (label) => {
        refs.display.value = label;
      });
    });
}
