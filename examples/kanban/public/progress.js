import { define } from "skerry";
import { $counts } from "./stores.js";

define("k-progress")
  .withRefs((r) => ({ summary: r.one("span"), bar: r.one("progress") }))
  .setup(({ refs, effect }) => {
    effect($counts, (counts) => {
      if (!counts) return;
      const done = counts.at(-1);
      const total = counts.reduce((sum, count) => sum + count);
      refs.summary.textContent = `${done} of ${total} done`;
      refs.bar.max = total || 1;
      refs.bar.value = done;
    });
  });
