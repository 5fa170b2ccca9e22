// Helpers for the tests that run inside the browser.
import { sendMouse } from "@web/test-runner-commands";

const undo = [];

afterEach(() => {
  while (undo.length) undo.pop()();
});

/** Runs `cleanup` when the current test ends. */
export const afterTest = (cleanup) => undo.push(cleanup);

/** In Chromium 147, `setHTMLUnsafe` leaves the elements of a declarative shadow root without a registry. */
function giveRegistries(parent) {
  for (const { shadowRoot } of parent.querySelectorAll("*")) {
    if (!shadowRoot) continue;
    if (shadowRoot.firstElementChild?.customElementRegistry === null) customElements.initialize(shadowRoot);
    giveRegistries(shadowRoot);
  }
}

/** Puts markup into the page for one test, and returns its first element. */
export function mount(markup) {
  const stage = document.createElement("div");
  stage.setHTMLUnsafe(markup);
  giveRegistries(stage);
  document.body.append(stage);
  afterTest(() => stage.remove());
  return stage.firstElementChild;
}

let tags = 0;

/** A custom element name that no other test has defined. */
export const uniqueTag = (stem = "x-test") => `${stem}-${++tags}`;

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Waits for a paint, and for the timers set before. A deeply nested one takes 4 ms, so a frame can overtake it. */
export async function nextFrame() {
  await Promise.all([nextTask(), new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))]);
}

/** Waits until `condition` gives a truthy value, and returns it. */
export async function until(condition, timeout = 10_000) {
  const deadline = performance.now() + timeout;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (performance.now() > deadline) throw new Error(`Never became true: ${condition}`);
    await nextTask();
  }
}

/** Collects the messages of uncaught and reported errors for one test, which would otherwise fail it. */
export function captureErrors() {
  const messages = [];
  const runnersHandler = window.onerror;
  const collect = (event) => {
    messages.push(event.error?.message ?? event.message);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  window.onerror = null;
  window.addEventListener("error", collect, true);
  afterTest(() => {
    window.removeEventListener("error", collect, true);
    window.onerror = runnersHandler;
  });
  return messages;
}

/** Collects what `console[method]` is given for one test. */
export function captureConsole(method) {
  const messages = [];
  const original = console[method];
  console[method] = (...parts) => messages.push(parts.join(" "));
  afterTest(() => {
    console[method] = original;
  });
  return messages;
}

/** The middle of an element, as a position for `sendMouse`. */
export function centre(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** Clicks an element with the real mouse. */
export function click(element) {
  element.scrollIntoView({ block: "nearest" });
  return sendMouse({ type: "click", position: centre(element) });
}
