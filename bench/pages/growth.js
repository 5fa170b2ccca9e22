import { atom } from "nanostores";
import { define } from "skerry";
import { renderList } from "skerry/render";
import { start } from "../counters/skerry.js";
import { counter, repeat } from "../markup.js";
import { check, timed } from "./timed.js";

const main = document.querySelector("main");

function checkCounters(count) {
  const displays = [...document.querySelectorAll("span")];
  check(
    displays.length === count && displays.every((display) => display.textContent),
    "every counter starts",
  );
}

/** Each case does `size` units of work and gives the ms that it took. */
export const cases = {
  async components(size) {
    main.innerHTML = repeat(size, counter);
    const time = await timed(start);
    checkCounters(size);
    return time;
  },

  /** The inner counter comes before the outer one's refs, which is the worse order for a lookup. */
  async nesting(depth) {
    const nest = (level) => (level ? counter(level).replace("<span", `${nest(level - 1)}<span`) : "");
    main.innerHTML = nest(depth).repeat(100);
    const time = await timed(start);
    checkCounters(depth * 100);
    return time;
  },

  async islands(size) {
    main.innerHTML = repeat(size, (index) => `<is-land>${counter(index)}</is-land>`);
    start();
    const last = main.lastChild.querySelector("span");
    const time = await timed(
      () => import("skerry/island"),
      () => last.textContent,
    );
    checkCounters(size);
    return time;
  },

  async rows(size) {
    main.innerHTML = "<ul></ul><template><li></li></template>";
    const [list, template] = main.children;
    const data = Array.from({ length: size }, (_, index) => index);
    const show = () =>
      renderList(list, template, { data, key: String, update: (row, item) => row.replaceChildren(item) });
    const time = await timed(() => {
      show();
      data.reverse();
      show();
    });
    check(list.textContent === data.join(""), "the rows are in order");
    return time;
  },

  /** `document.write` feeds the real parser, and no network can merge its chunks. */
  async chunks(size) {
    start();
    document.open();
    document.write("<!doctype html><main hidden>");
    const time = await timed(async () => {
      for (let index = 0; index < size / 2; index++) {
        for (const chunk of counter(index).split(/(?=<button)/)) await document.write(chunk);
      }
      document.close();
    });
    checkCounters(size / 2);
    return time;
  },

  /** A store searches its listeners from the first, so the last one is the slowest to remove. */
  async removal(size) {
    const $shared = atom(0);
    let running = 0;
    define("x-listener", (ctx) =>
      ctx.effect($shared, () => {
        running++;
        return () => running--;
      }),
    );
    main.innerHTML = "<x-listener></x-listener>".repeat(size);
    check(running === size, "every component starts");
    const time = await timed(() => {
      while (main.lastChild) main.lastChild.remove();
    });
    check(!running && !$shared.lc, "every listener is gone");
    return time;
  },
};
