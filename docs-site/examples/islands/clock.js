import { define } from "skerry";

define("x-clock", ({ host, onCleanup }) => {
  const show = () => host.replaceChildren(new Date().toLocaleTimeString());
  const timer = setInterval(show, 1000);
  onCleanup(() => clearInterval(timer));
  show();
});
