// Helpers for the tests of attachments.
import { sendKeys } from "@web/test-runner-commands";
import "axe-core";
import { expect } from "chai";
import { afterTest } from "../support/dom.js";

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
        if (typeof pending === "function") pending();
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
