import { holdsFocus } from "../dom/focus.ts";
import { messages, stays } from "./message.ts";

const tick = 100;

/**
 * Ages messages while the person could be reading them, and takes out those that reach `duration`. It looks, and
 * does not listen: an element that is moved or covered gets no event for the pointer or the focus that left it.
 * Returns the function that stops it.
 */
export function startClock(toasts: () => Element[], duration: () => number): () => void {
  let last: number | undefined = performance.now();
  const timer = setInterval(() => {
    // Timers slow down in a hidden page, so the time up to the first tick after it does not count either.
    const now = document.hidden ? undefined : performance.now();
    const passed = now && last ? now - last : 0;
    last = now;
    for (const toast of toasts()) {
      const message = messages.get(toast);
      if (!message || stays(toast) || toast.matches(":hover") || holdsFocus(toast)) continue;
      message.age += passed;
      if (message.age >= duration()) toast.remove();
    }
  }, tick);
  return () => clearInterval(timer);
}
