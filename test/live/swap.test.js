import "skerry/live";
import { expect } from "chai";
import { atom } from "nanostores";
import { define } from "skerry";
import { renderList } from "skerry/render";
import {
  captureConsole,
  captureErrors,
  mount,
  nextFrame,
  nextTask,
  uniqueTag,
  until,
} from "../support/dom.js";

const parts = `<output data-ref="display">0</output><button data-ref="add">+</button>`;

/** Defines a counter with any number of buttons. `starts` holds the host of each run of setup. */
function counter(more) {
  const tag = uniqueTag();
  const starts = [];
  define(tag)
    .withProps((p) => ({ count: p.number(0) }))
    .withRefs((r) => ({ display: r.one("output"), add: r.many("button"), hint: r.optional("small") }))
    .setup((ctx) => {
      const { $count } = ctx.props;
      starts.push(ctx.host);
      ctx.on(ctx.refs.add, "click", () => $count.set($count.get() + 1));
      ctx.effect($count, (count) => {
        ctx.refs.display.value = count;
        ctx.refs.hint?.replaceChildren(`is ${count}`);
      });
      more?.(ctx);
    });
  return { tag, starts };
}

function mountCounter(more, inside = parts) {
  const { tag, starts } = counter(more);
  return { host: mount(`<${tag}>${inside}</${tag}>`), starts };
}

function clickAll(host) {
  for (const button of host.querySelectorAll("button")) button.click();
}

const shown = (host) => host.querySelector("output").value;
const button = `<button data-ref="add">+</button>`;

describe("a swap inside a component", () => {
  it("wires replaced refs, keeps the props, and lets go of the old refs", async () => {
    const { host, starts } = mountCounter();
    const old = host.querySelector("button");
    old.click();
    host.innerHTML = parts;
    await nextTask();
    expect(shown(host)).to.equal("1");
    old.click();
    clickAll(host);
    expect([shown(host), starts.length]).to.eql(["2", 2]);
  });

  it("wires items appended to a list, with one restart for the batch and one listener each", async () => {
    const { host, starts } = mountCounter();
    for (let added = 0; added < 3; added++) host.insertAdjacentHTML("beforeend", button);
    await nextTask();
    clickAll(host);
    expect([shown(host), starts.length]).to.eql(["4", 2]);
  });

  it("follows a list that is reordered or shortened", async () => {
    let refs;
    const { host } = mountCounter((ctx) => ({ refs } = ctx), parts + button);
    const [first, second] = refs.add;
    host.append(first);
    await nextTask();
    expect(refs.add[0]).to.equal(second);
    second.remove();
    await nextTask();
    expect(refs.add).to.eql([first]);
  });

  it("follows an optional ref that comes, and an element that becomes a ref", async () => {
    const { host } = mountCounter(undefined, `${parts}<button data-ref="other"></button>`);
    host.insertAdjacentHTML("beforeend", "<small></small>");
    await nextTask();
    host.querySelector("[data-ref=other]").dataset.ref = "add";
    await nextTask();
    clickAll(host);
    expect(host.querySelector("small").textContent).to.equal("is 2");
  });

  it("leaves a component running when no ref changed", async () => {
    const { host, starts } = mountCounter();
    host.insertAdjacentHTML("beforeend", "<p>news</p>");
    await nextTask();
    expect(starts).to.have.length(1);
  });

  it("restarts only the component that owns the ref", async () => {
    const [outer, inner] = [counter(), counter()];
    const host = mount(`<${outer.tag}>${parts}<${inner.tag}>${parts}</${inner.tag}></${outer.tag}>`);
    host.lastElementChild.innerHTML = parts;
    await nextTask();
    expect([outer.starts.length, inner.starts.length]).to.eql([1, 2]);
    host.lastElementChild.insertAdjacentHTML("beforeend", `<button data-ref="${outer.tag}:add"></button>`);
    await nextTask();
    expect([outer.starts.length, inner.starts.length]).to.eql([2, 2]);
  });

  it("reports a required ref that is gone once, and starts again when it is back", async () => {
    const errors = captureErrors();
    const { host } = mountCounter();
    clickAll(host);
    for (const markup of ["<p>Loading</p>", "<p>Still loading</p>", parts]) {
      host.innerHTML = markup;
      await nextTask();
    }
    expect(errors).to.eql([`<${host.localName}> ref "display": expected one output, found none`]);
    expect(shown(host)).to.equal("1");
  });

  it("does not start a component that is waiting", async () => {
    const { tag, starts } = counter();
    const island = mount(`<is-land><${tag}></${tag}></is-land>`);
    island.firstElementChild.innerHTML = parts;
    await nextTask();
    expect(starts).to.eql([]);
  });

  it("works inside a shadow root", async () => {
    const { tag } = counter();
    const root = mount("<div></div>").attachShadow({ mode: "closed" });
    root.innerHTML = `<${tag} count="4">${parts}</${tag}>`;
    root.firstChild.innerHTML = parts;
    await nextTask();
    expect(shown(root)).to.equal("4");
  });

  it("reads a JSON script that was swapped", async () => {
    const tag = uniqueTag();
    const anything = { "~standard": { version: 1, validate: (value) => ({ value }) } };
    define(tag)
      .withProps((p) => ({ items: p.json(anything) }))
      .setup(() => {});
    const script = (json) => `<script type="application/json" data-prop="items">${json}</script>`;
    const host = mount(`<${tag}>${script("[1]")}</${tag}>`);
    host.innerHTML = script("[1, 2]");
    await nextTask();
    expect(host.items).to.eql([1, 2]);
  });

  it("notices a swap made just before one of the component's effects runs", async () => {
    const { host, starts } = mountCounter();
    host.innerHTML = parts;
    host.count = 7;
    await nextTask();
    expect([shown(host), starts.length]).to.eql(["7", 2]);
  });
});

describe("a component's own writes", () => {
  const append = (ctx) => ctx.host.insertAdjacentHTML("beforeend", button);
  const $tick = atom(0);
  const places = {
    setup: append,
    "an effect": (ctx) => ctx.effect($tick, (tick) => void (tick && append(ctx))),
    "an effect's cleanup": (ctx) => ctx.effect($tick, (tick) => () => tick || append(ctx)),
    "a listener": (ctx) => ctx.on(ctx.host, "click", () => append(ctx)),
    "a delegated listener": (ctx) => ctx.delegate("output", "click", () => append(ctx)),
  };
  afterEach(() => $tick.set(0));

  for (const [place, write] of Object.entries(places)) {
    it(`restart nothing when ${place} adds a ref`, async () => {
      const { host, starts } = mountCounter(write);
      await nextTask();
      $tick.set(1);
      host.querySelector("output").click();
      await nextTask();
      expect([host.querySelectorAll("button").length, starts.length]).to.eql([2, 1]);
    });
  }

  it("may remove a required ref", async () => {
    const { host, starts } = mountCounter((ctx) => ctx.refs.display.remove());
    host.append(document.createElement("p"));
    await nextTask();
    clickAll(host);
    expect([host.count, starts.length]).to.eql([1, 1]);
  });

  it("may render rows that are refs, and the server's next row is still noticed", async () => {
    const $rows = atom([1, 2]);
    const { host, starts } = mountCounter(
      (ctx) =>
        ctx.effect($rows, (data) =>
          renderList(ctx.getElement("p"), ctx.getElement("template"), { data, key: String }),
        ),
      `${parts}<p><button data-ref="add" data-key="1"></button></p><template>${button}</template>`,
    );
    for (const rows of [[2, 1, 3], [3]]) {
      $rows.set(rows);
      await nextTask();
    }
    expect(starts).to.have.length(1);
    host.insertAdjacentHTML("beforeend", button);
    await nextTask();
    expect(starts).to.have.length(2);
  });

  it("do not hide the server's later removal of a ref that they moved", async () => {
    const { host, starts } = mountCounter((ctx) => ctx.host.prepend(...ctx.refs.add));
    await nextTask();
    host.querySelector("button").remove();
    await nextTask();
    expect(starts).to.have.length(2);
  });

  it("include what an inner component renders at its bidding", async () => {
    const inner = uniqueTag();
    const { tag, starts } = counter((ctx) => ctx.getElement(inner).fill());
    define(inner, (ctx) => {
      const $fills = atom(0);
      ctx.effect($fills, () => void ctx.host.setHTMLUnsafe(`<button data-ref="${tag}:add"></button>`));
      return { fill: () => $fills.set($fills.get() + 1) };
    });
    const host = document.createElement(tag);
    host.toggleAttribute("defer-hydration");
    host.innerHTML = `${parts}<${inner}></${inner}>`;
    mount("<div></div>").append(host);
    await nextTask();
    host.removeAttribute("defer-hydration");
    await nextTask();
    expect(starts).to.have.length(1);
  });

  it("are kept when they come late and touch no ref", async () => {
    const { host, starts } = mountCounter(async (ctx) => {
      await nextTask();
      ctx.refs.display.innerHTML = "<b>late</b>";
    });
    await until(() => host.querySelector("b"));
    await nextFrame();
    expect([shown(host), starts.length]).to.eql(["late", 1]);
  });

  for (const later of [queueMicrotask, setTimeout]) {
    it(`stop looping, with a warning, when setup adds a ref through ${later.name}`, async () => {
      const warnings = captureConsole("warn");
      const { host, starts } = mountCounter((ctx) => later(() => append(ctx)));
      await until(() => warnings.length);
      const runs = starts.length;
      await nextFrame();
      expect(starts).to.have.length(runs);
      expect(warnings).to.eql([`<${host.localName}> keeps causing its own rewiring: stopped the loop`]);
    });
  }

  it("are not confused with a long, fast run of swaps from outside", async () => {
    captureConsole("warn");
    const { host } = mountCounter();
    for (let swaps = 0; swaps < 100; swaps++) {
      host.innerHTML = parts;
      await nextTask();
    }
    clickAll(host);
    expect(shown(host)).to.equal("1");
  });
});
