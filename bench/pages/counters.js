import { check, timed } from "./timed.js";

/** The two timed steps of the counter workload. Counter number `n` is rendered with the count `n`. */
export function steps(start) {
  const { children } = document.querySelector("main");
  const part = (counter, tag) => (counter.shadowRoot ?? counter).querySelector(tag);
  const shows = (index, added) => part(children[index], "span")?.textContent === String(index + added);

  async function step(action, added) {
    const last = children.length - 1;
    const time = await timed(action, () => shows(last, added));
    check(
      [...children].every((_, index) => shows(index, added)),
      "every counter shows its value",
    );
    return time;
  }

  return {
    start: () => step(start, 0),
    update() {
      const buttons = [...children].map((counter) => part(counter, "button"));
      return step(() => {
        for (const button of buttons) button.click();
      }, 1);
    },
  };
}
