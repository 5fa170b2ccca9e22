import "skerry/elements/disclosure";
import { morph as alpineMorph } from "@alpinejs/morph";
import { expect } from "chai";
import { Idiomorph } from "idiomorph";
import morphdom from "morphdom";
import { define } from "skerry";
import { attachDisclosure } from "skerry/attachments";
import { refresh } from "skerry/live";
import { captureConsole, click, mount, nextFrame, nextTask, uniqueTag, until } from "../support/dom.js";

// The package exports Alpine's plugin, which hands its morph to whatever it is given.
const Alpine = {};
alpineMorph(Alpine);

const morphs = { Alpine: Alpine.morph, morphdom, Idiomorph: Idiomorph.morph };

/** Defines an element that shows `count` in its <b>. `runs` has an entry for each run of the effect. */
function counter(more) {
  const tag = uniqueTag();
  const runs = [];
  define(tag)
    .withProps((p) => ({ count: p.number(0) }))
    .withRefs((r) => ({ display: r.one("b"), add: r.many("button") }))
    .setup((ctx) => {
      const { $count } = ctx.props;
      ctx.on(ctx.refs.add, "click", () => $count.set($count.get() + 1));
      ctx.effect($count, (count) => {
        runs.push(count);
        ctx.refs.display.textContent = count;
      });
      more?.(ctx);
    });
  return { runs, markup: (attributes = "", rest = "") => `<${tag} ${attributes}><b>…</b>${rest}</${tag}>` };
}

for (const [library, morph] of Object.entries(morphs)) {
  it(`refresh keeps a made-up id from a morph by ${library} that starts inside a component`, () => {
    const content = `<div><button>More</button><p><input></p></div>`;
    const tag = uniqueTag();
    define(tag, (ctx) => void attachDisclosure(ctx, ...ctx.host.firstChild.children));
    const root = mount(`<${tag}>${content}</${tag}>`).firstChild;
    const field = root.querySelector("input");
    field.focus();
    refresh(root, () => morph(root, content));
    expect(document.activeElement === field).to.equal(true);
    expect(root.firstChild.getAttribute("aria-controls")).to.equal(field.parentNode.id);
  });

  describe(`a morph by ${library}, with no call to refresh,`, () => {
    it("runs the effects of each component that it reaches once, and no others", async () => {
      const [reached, beside] = [counter(), counter()];
      const region = `<p>${reached.markup("count=1")}</p>`;
      const root = mount(`<div>${region}${beside.markup()}</div>`);
      morph(root.firstChild, region);
      await nextTask();
      expect([root.textContent, reached.runs, beside.runs]).to.eql(["10", [1, 1], [0]]);
    });

    it("is followed in a shadow root", async () => {
      const { markup } = counter();
      const root = mount("<div></div>").attachShadow({ mode: "closed" });
      root.innerHTML = markup("count=1");
      morph(root.firstChild, markup("count=2"));
      await nextTask();
      expect(root.textContent).to.equal("2");
    });

    it("is followed after one that ran while the component was out of the page", async () => {
      const { markup } = counter();
      const host = mount(markup("count=1"));
      const parent = host.parentNode;
      host.remove();
      morph(host, markup("count=1"));
      parent.append(host);
      morph(host, markup("count=1"));
      await nextTask();
      expect(host.textContent).to.equal("1");
    });

    it("is followed every time in a long feed", async () => {
      const warnings = captureConsole("warn");
      const { markup } = counter();
      const host = mount(markup());
      for (let count = 1; count < 80; count++) {
        morph(host, markup(`count=${count}`));
        await nextTask();
        expect(host.textContent).to.equal(`${count}`);
      }
      expect(warnings).to.eql([]);
    });

    it("wires the refs that a component's own listener morphed in", async () => {
      const { markup } = counter((ctx) =>
        ctx.on(ctx.host, "more", () => morph(ctx.host, markup("", "<button>Add</button>"))),
      );
      const host = mount(markup());
      host.dispatchEvent(new Event("more"));
      await nextTask();
      host.querySelector("button").click();
      expect(host.querySelector("b").textContent).to.equal("1");
    });

    it("does not run again the effect of an outer component that asked for it", async () => {
      const inner = counter();
      const region = `<p>${inner.markup("count=5")}</p>`;
      const outer = counter((ctx) =>
        ctx.effect([], () => void setTimeout(morph, 0, ctx.getElement("p"), region)),
      );
      const host = mount(outer.markup("", region));
      await until(() => inner.runs.length > 1);
      await nextFrame();
      expect([outer.runs, host.textContent]).to.eql([[0], "05"]);
    });

    it("ends the loop of an effect that morphs its own tag after an await", async () => {
      const warnings = captureConsole("warn");
      const { markup } = counter((ctx) =>
        ctx.effect([], () => queueMicrotask(() => morph(ctx.host, markup()))),
      );
      const host = mount(markup());
      await nextTask();
      expect(warnings).to.eql([`<${host.localName}> keeps causing its own rewiring: stopped the loop`]);
    });

    it("keeps the ids that were made up, also when it changes a prop", async () => {
      const disclosure = (open) =>
        `<sk-disclosure ${open}><button>More</button><div hidden><input></div></sk-disclosure>`;
      const host = mount(disclosure(""));
      const [button, panel] = host.children;
      const { id } = panel;
      morph(host, disclosure("open"));
      await nextTask();
      expect([host.lastChild === panel, panel.id, button.getAttribute("aria-controls")]).to.eql([
        true,
        id,
        id,
      ]);
    });

    it("keeps what the person opened, and closes what only the server had opened", async () => {
      const disclosure = (open) =>
        `<sk-disclosure ${open}><button>More</button><div hidden>Text</div></sk-disclosure>`;
      const host = mount(disclosure(""));
      const after = async (...states) => {
        for (const state of states) {
          morph(host, disclosure(state));
          await nextTask();
        }
        return host.open;
      };
      expect(await after("open", "")).to.equal(false);
      await click(host.firstChild);
      expect(await after("", "", "")).to.equal(true);
    });
  });
}
