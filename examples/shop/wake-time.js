import { define } from "skerry";

define("wake-time")
  .withRefs((r) => ({ status: r.one("p") }))
  .setup(({ host, refs }) => {
    refs.status.textContent = `Woke after ${(performance.now() / 1000).toFixed(2)} s`;
    host.classList.add("awake");
  });
