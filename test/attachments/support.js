// Helpers for the tests of attachments.
import { sendKeys, sendMouse } from "@web/test-runner-commands";
import "axe-core";
import { expect } from "chai";
import { afterTest, centre, nextFrame } from "../support/dom.js";

/**
 * The three members of `ctx` that attachments may use, ended with the test. `ctx.dispose()` ends it earlier,
 * and `ctx.rerun()` runs every effect again, as `skerry/live` does after a morph.
 */
export function createCtx() {
  const cleanups = [];
  const effects = [];
  const ctx = {
    onCleanup: (cleanup) => void cleanups.push(cleanup),
    on(targets, type, listener, options) {
      for (const target of targets instanceof EventTarget ? [targets] : targets) {
        target.addEventListener(type, listener, options);
        cleanups.push(() => target.removeEventListener(type, listener, options));
      }
    },
    effect(storeOrStores, run) {
      const stores = [storeOrStores].flat();
      let cleanup;
      const undo = () => {
        const pending = cleanup;
        cleanup = undefined;
        // No check that it is a function: a hand-made ctx may have none.
        pending?.();
      };
      const effect = () => {
        undo();
        cleanup = run(...stores.map((store) => store.get()));
      };
      effects.push(effect);
      cleanups.push(undo, ...stores.map((store) => store.listen(effect)));
      effect();
    },
    rerun() {
      for (const effect of effects) effect();
    },
    dispose() {
      effects.length = 0;
      while (cleanups.length) cleanups.pop()();
    },
  };
  afterTest(ctx.dispose);
  return ctx;
}

/** Presses real keys in turn: `press("ArrowDown", "Shift+Tab")`. */
export async function press(...chords) {
  for (const chord of chords) {
    const modifiers = chord.split("+");
    const key = modifiers.pop();
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of modifiers.reverse()) await sendKeys({ up });
  }
}

/** Types text with real keys. */
export const type = (text) => sendKeys({ type: text });

/** The text of the focused element. */
export const focusedText = () => document.activeElement.textContent.trim();

/** Fails if axe-core finds a violation in `element`. */
export async function expectAccessible(element) {
  // A fragment of a page is not expected to lie in a landmark.
  const { violations } = await window.axe.run(element, { rules: { region: { enabled: false } } });
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  expect(found, found.join("\n")).to.deep.equal([]);
}

/** The element in `root` that has this text and no child with the same. */
export function byText(text, root = document.body) {
  const found = [...root.querySelectorAll("*")].findLast((element) => element.textContent.trim() === text);
  if (!found) throw new Error(`No element reads "${text}"`);
  return found;
}

/** The texts of the elements in `root` that match. */
export const textsOf = (root, selector) =>
  [...root.querySelectorAll(selector)].map((element) => element.textContent.trim());

/** Presses each key, and gives what `read` says after each: by default, the focused text. */
export async function trail(chords, read = focusedText) {
  const seen = [];
  for (const chord of chords) {
    await press(chord);
    seen.push(read());
  }
  return seen;
}

/** Dispatches a keydown that no driver can make, such as an IME's. Gives whether it was left alone. */
export const dispatchKey = (target, key, init) =>
  target.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true, ...init }));

/** How many elements in `root` are written to while `action` runs. */
export async function countWritten(root, action) {
  const written = new Set();
  const note = (records) => {
    for (const { target } of records) written.add(target);
  };
  const observer = new MutationObserver(note);
  observer.observe(root, { subtree: true, attributes: true, childList: true, characterData: true });
  await action();
  await nextFrame();
  note(observer.takeRecords());
  observer.disconnect();
  return written.size;
}

/** Moves the real mouse to the middle of an element. */
export const hover = (element) => sendMouse({ type: "move", position: centre(element) });

/** Moves the real mouse to a corner, where it hovers nothing that a later test mounts. */
export const parkMouse = () => sendMouse({ type: "move", position: [innerWidth - 30, innerHeight - 5] });

/** Whether a popup is showing. */
export const isShown = (popup) => popup.matches(":popover-open");

/** Whether an element is what a press on its middle would hit: neither clipped, covered nor inert. */
export const isOnTop = (element) => element.contains(document.elementFromPoint(...centre(element)));

/** Strips every attribute that `markup` does not have and restores the rest, as a morph does. */
export function morph(element, markup) {
  const template = document.createElement("template");
  template.innerHTML = markup;
  const sources = template.content.querySelectorAll("*");
  [element, ...element.querySelectorAll("*")].forEach((target, index) => {
    const source = sources[index];
    for (const name of target.getAttributeNames())
      if (!source.hasAttribute(name)) target.removeAttribute(name);
    for (const { name, value } of source.attributes) target.setAttribute(name, value);
  });
}
