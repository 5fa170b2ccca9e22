import { expect } from "chai";
import { Idiomorph } from "idiomorph";
import { html } from "lit-html";
import { atom } from "nanostores";
import { define } from "skerry";
import { attachView } from "skerry/lit";
import { refresh } from "skerry/live";
import { renderList } from "skerry/render";
import * as v from "valibot";
import { afterTest, mount, nextFrame, nextTask, uniqueTag } from "../support/dom.js";

function morph(target, markup) {
  Idiomorph.morph(target, markup);
  refresh(target);
}

/** Defines an element that shows `count` in its <b>, and logs its starts and its effect's runs. */
function counter(more) {
  const tag = uniqueTag();
  const log = [];
  define(tag)
    .withProps((p) => ({ count: p.number(0) }))
    .withRefs((r) => ({ display: r.one("b") }))
    .setup((ctx) => {
      log.push("start");
      ctx.effect(ctx.props.$count, (count) => {
        log.push(count);
        ctx.refs.display.textContent = count;
      });
      more?.(ctx);
    });
  return { log, markup: (attributes = "", rest = "") => `<${tag} ${attributes}><b>…</b>${rest}</${tag}>` };
}

describe("refresh after a morph", () => {
  it("shows a changed attribute, without a restart", () => {
    const { log, markup } = counter();
    const host = mount(markup("count=1"));
    morph(host, markup("count=2"));
    expect([host.count, host.textContent, log.lastIndexOf("start")]).to.eql([2, "2", 0]);
  });

  for (const [attributes, count] of [
    ["count=1", 1],
    ["", 0],
  ]) {
    it(`lets the server's "${attributes}" win over the client's value`, () => {
      const { markup } = counter();
      const host = mount(markup(attributes));
      host.count = 9;
      morph(host, markup(attributes));
      expect([host.count, host.textContent]).to.eql([count, `${count}`]);
    });
  }

  for (const [source, write] of Object.entries({
    attribute: (tag, json) => `<${tag} items="${json}"></${tag}>`,
    script: (tag, json) =>
      `<${tag}><script type="application/json" data-prop="items">${json}</script></${tag}>`,
  })) {
    it(`takes JSON from the server's ${source} when its text has changed`, () => {
      const tag = uniqueTag();
      define(tag)
        .withProps((p) => ({ items: p.json(v.array(v.number()), []) }))
        .setup(() => {});
      const host = mount(write(tag, "[1]"));
      host.items = [1, 9];
      morph(host, write(tag, "[1]"));
      expect(host.items).to.eql([1, 9]);
      morph(host, write(tag, "[2]"));
      expect(host.items).to.eql([2]);
    });
  }

  it("runs the effects in and around the root once, and no others", () => {
    const [around, inside, beside] = [counter(), counter(), counter()];
    const host = mount(around.markup("", `<p>${inside.markup()}</p>${beside.markup()}`));
    refresh(host.querySelector("p"));
    expect([around.log, inside.log, beside.log].map((log) => log.join())).to.eql([
      "start,0,0",
      "start,0,0",
      "start,0",
    ]);
    refresh();
    expect(beside.log.join()).to.equal("start,0,0");
  });

  it("gives a made-up id back to a form that has a field named id", async () => {
    const box = mount(`<div><form id="skerry-1"><input name="id"></form></div>`);
    box.dispatchEvent(new Event("turbo:before-morph-element"));
    expect(box.firstChild.getAttribute("id")).to.equal(null);
    await nextTask();
    expect(box.firstChild.getAttribute("id")).to.equal("skerry-1");
  });

  it("calls a mixin's callbacks in pairs when it starts a component again", () => {
    const tag = uniqueTag();
    let connections = 0;
    let runs = 0;
    define(tag)
      .withMixin(
        (Base) =>
          class extends Base {
            connectedCallback() {
              connections++;
              super.connectedCallback();
            }
            disconnectedCallback() {
              connections--;
              super.disconnectedCallback();
            }
          },
      )
      .withRefs((r) => ({ items: r.many("b") }))
      .setup(() => runs++);
    morph(mount(`<${tag}></${tag}>`), `<${tag}><b></b></${tag}>`);
    expect([runs, connections]).to.eql([2, 1]);
  });

  it("puts back a bound field", () => {
    const $text = atom("draft");
    const { markup } = counter((ctx) => ctx.bind($text, ctx.getElement("input")));
    const host = mount(markup("", "<input>"));
    morph(host, markup("", "<input>"));
    expect(host.querySelector("input").value).to.equal("draft");
  });

  it("puts back a rendered list, in the rows that the morph reused", () => {
    const { markup } = counter((ctx) =>
      ctx.effect(atom(["a", "b", "c"]), (data) =>
        renderList(ctx.getElement("ul"), ctx.getElement("template"), {
          data,
          key: String,
          update: (row, item) => row.replaceChildren(item),
        }),
      ),
    );
    const page = markup("", `<ul><li data-key="b">stale</li></ul><template><li></li></template>`);
    const host = mount(page);
    morph(host, page);
    expect(host.querySelector("ul").textContent).to.equal("abc");
  });

  for (const fallback of ["", "wait", "<i>0</i>", "<!--a--><!--b--><i><!--c--></i><!--d--><!--e-->"]) {
    it(`puts back a lit-html view over the fallback "${fallback}", and it stays live`, async () => {
      const $name = atom("Ada");
      const { markup } = counter((ctx) =>
        attachView(ctx, ctx.getElement("p"), $name, (name) => html`<i>${name}</i>`),
      );
      const host = mount(markup("", `<p>${fallback}</p>`));
      morph(host, markup("", `<p>${fallback}</p>`));
      expect(host.querySelector("p").textContent).to.equal("Ada");
      $name.set("Grace");
      await nextTask();
      expect(host.querySelector("p").textContent).to.equal("Grace");
    });
  }

  it("keeps the DOM of a lit-html view that the morph did not touch", () => {
    const { markup } = counter((ctx) => attachView(ctx, ctx.getElement("p"), [], () => html`<input>`));
    const host = mount(markup("", "<p></p>"));
    const field = host.querySelector("input");
    refresh(host);
    expect(field.isConnected).to.equal(true);
  });

  it("rewires a component whose own listener replaced its refs and called refresh", async () => {
    const { markup } = counter((ctx) =>
      ctx.on(ctx.host, "click", () => {
        ctx.host.innerHTML = "<b>…</b>";
        refresh(ctx.host);
      }),
    );
    const host = mount(markup("count=3"));
    host.click();
    await nextTask();
    expect(host.textContent).to.equal("3");
  });

  it("does not loop on an effect that morphs, and restores the components that it morphed", async () => {
    const inner = counter();
    const region = `<p>${inner.markup("count=5")}</p>`;
    const outer = counter((ctx) => ctx.effect(ctx.props.$count, () => morph(ctx.getElement("p"), region)));
    const host = mount(outer.markup("", region));
    await nextFrame();
    expect([outer.log.join(), host.querySelector("p").textContent]).to.eql(["start,0,0", "5"]);
  });

  it("does nothing on a still page", async () => {
    const { log, markup } = counter();
    const host = mount(markup());
    morph(host, markup("count=1"));
    await nextFrame();
    const runs = log.length;
    let lookups = 0;
    host.readMarkup = () => lookups++;
    afterTest(() => delete host.readMarkup);
    host.firstChild.className = "styled";
    host.firstChild.textContent = "text alone";
    await nextFrame();
    expect([log.length, lookups]).to.eql([runs, 0]);
  });
});
