// Whatever happens in whatever order, the atom, the markup and the page agree once it has settled.
import { expect } from "chai";
import fc from "fast-check";
import { atom } from "nanostores";
import { attachDialog, attachTabs } from "skerry/attachments";
import { mount, nextFrame, nextTask } from "../support/dom.js";
import { createCtx } from "./support.js";

/** Runs random sequences of `steps`, each on a new `start()`, and calls `check` at the end of each. */
function forAnySequence(start, steps, check, numRuns) {
  const sequences = fc.array(fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.nat(5)), { maxLength: 10 });
  const property = fc.asyncProperty(sequences, async (sequence) => {
    const parts = start();
    try {
      for (const [name, number] of sequence) {
        const waiting = steps[name](parts, number);
        if (waiting instanceof Promise) await waiting;
      }
      await check(parts);
    } finally {
      parts.ctx.dispose();
      parts.root.remove();
    }
  });
  return fc.assert(property, { seed: 4, numRuns });
}

it("never leaves a dialog half open, or the page locked without one", () =>
  forAnySequence(
    () => {
      const root = mount("<div><button>Open</button><dialog><button>In</button></dialog></div>");
      const parts = {
        root,
        trigger: root.firstChild,
        dialog: root.lastChild,
        ctx: createCtx(),
        $open: atom(false),
      };
      attachDialog(parts.ctx, parts.dialog, parts);
      return parts;
    },
    {
      set: ({ $open }, number) => $open.set(number > 1),
      click: ({ trigger }) => trigger.click(),
      close: ({ dialog }) => dialog.close(),
      showModal: ({ dialog }) => dialog.open || dialog.matches(":modal") || dialog.showModal(),
      strip: ({ dialog }) => dialog.removeAttribute("open"),
      move: ({ root, dialog }) => root.append(dialog),
      rerun: ({ ctx }) => ctx.rerun(),
      rewire(parts) {
        parts.ctx.dispose();
        attachDialog(parts.ctx, parts.dialog, parts);
      },
      wait: nextFrame,
    },
    async ({ dialog, trigger, $open }) => {
      await nextFrame().then(nextFrame);
      const locked = getComputedStyle(document.body).overflow === "hidden";
      const signs = [dialog.open, dialog.matches(":modal"), locked, trigger.ariaExpanded === "true"];
      expect(signs).to.deep.equal(signs.map(() => $open.get()));
    },
    60,
  ));

it("always leaves tabs with one selected tab, its panel and one tab stop", () => {
  let count = 0;
  const panelsOf = (root) => [...root.children].slice(1);
  return forAnySequence(
    () => {
      const root = mount("<div><div><button>a</button><button>b</button></div><p>a</p><p>b</p></div>");
      const ctx = createCtx();
      return { root, ctx, list: root.firstChild, ...attachTabs(ctx, root.firstChild) };
    },
    {
      set: ({ $selected }, index) => $selected.set(index),
      click: ({ list }, index) => list.children[index]?.click(),
      focus: ({ list }, index) => list.children[index]?.focus(),
      add({ root, list }, index) {
        const make = (tag) => Object.assign(document.createElement(tag), { textContent: count });
        count++;
        root.insertBefore(make("p"), panelsOf(root)[index] ?? null);
        list.insertBefore(make("button"), list.children[index] ?? null);
      },
      remove({ root, list }, index) {
        if (list.children.length < 2) return;
        list.children[index]?.remove();
        panelsOf(root)[index]?.remove();
      },
      rerun: ({ ctx }) => ctx.rerun(),
      wait: nextTask,
    },
    async ({ root, list, $selected }) => {
      await nextTask();
      const texts = (selector) => [...root.querySelectorAll(selector)].map((it) => it.textContent);
      const expected = [list.children[$selected.get()].textContent];
      expect([texts("[aria-selected=true]"), texts("p:not([hidden])")]).to.deep.equal([expected, expected]);
      expect(texts("button[tabindex='0']").length).to.equal(1);
    },
    120,
  );
});
