import { expect } from "chai";
import { atom } from "nanostores";
import { define } from "skerry";
import { captureErrors, mount, nextTask, uniqueTag, until } from "../support/dom.js";
import { component, start } from "./support.js";

describe("setup", () => {
  it("runs synchronously when the element is defined late", () => {
    const tag = uniqueTag();
    mount(`<${tag}></${tag}>`);
    let runs = 0;
    define(tag, () => void runs++);
    expect(runs).to.equal(1);
  });

  it("waits while defer-hydration is there", () => {
    const { host, runs } = start(`<x-it defer-hydration></x-it>`);
    expect(runs).to.have.length(0);
    host.removeAttribute("defer-hydration");
    expect(runs).to.have.length(1);
    host.toggleAttribute("defer-hydration");
    host.toggleAttribute("defer-hydration");
    expect(runs).to.have.length(1);
  });

  it("does not run for a deferred element that was removed", () => {
    const { host, runs } = start(`<x-it defer-hydration></x-it>`);
    host.remove();
    host.removeAttribute("defer-hydration");
    expect(runs).to.have.length(0);
  });

  it("waits for every island around it, across shadow roots", async () => {
    const { render, runs } = component();
    const outer = render(`
      <is-land><div><template shadowrootmode="open"><is-land><x-it></x-it></is-land></template></div></is-land>`);
    outer.firstChild.shadowRoot.firstChild.setAttribute("ready", "");
    await nextTask();
    expect(runs).to.have.length(0);
    outer.setAttribute("ready", "");
    await until(() => runs.length);
    expect(runs).to.have.length(1);
  });

  it("runs at once when the element leaves a waiting island, and not again", async () => {
    const { render, runs } = component();
    const island = render(`<is-land><x-it></x-it></is-land>`);
    island.after(island.firstChild);
    expect(runs).to.have.length(1);
    island.setAttribute("ready", "");
    await nextTask();
    expect(runs).to.have.length(1);
  });

  it("waits for its contexts", () => {
    const tag = uniqueTag();
    const deliver = {};
    const source = (name) => ({ consume: (_, callback) => Object.assign(deliver, { [name]: callback }) });
    const seen = [];
    define(tag)
      .withContexts({ a: source("a"), b: source("b") })
      .setup((ctx) => void seen.push({ ...ctx.contexts }));
    mount(`<${tag}></${tag}>`);
    deliver.a(1);
    expect(seen).to.eql([]);
    deliver.b(undefined);
    expect(seen).to.eql([{ a: 1, b: undefined }]);
  });

  it("is undone when it throws, and other instances start", () => {
    const errors = captureErrors();
    const $shared = atom(0);
    const log = [];
    const { render } = component({
      setup({ host, on, effect, onCleanup }) {
        on(window, "ping", () => log.push(`ping ${host.id}`));
        effect($shared, () => () => log.push(`undo ${host.id}`));
        onCleanup(() => log.push(`cleanup ${host.id}`));
        if (host.id === "bad") throw new Error("broken");
      },
    });
    render(`<div><x-it id="bad"></x-it><x-it id="good"></x-it></div>`);
    window.dispatchEvent(new Event("ping"));
    expect(errors).to.eql(["broken"]);
    expect(log).to.eql(["cleanup bad", "undo bad", "ping good"]);
  });

  it("reports nothing when cleanup aborts the fetch that it awaits", async () => {
    const errors = captureErrors();
    let request;
    const setup = ({ signal }) => {
      request = fetch(location.href, { signal });
      return request;
    };
    start("<x-it></x-it>", { setup }).host.remove();
    expect(await request.catch(({ name }) => name)).to.equal("AbortError");
    expect(errors).to.eql([]);
  });

  it("is undone when it is async and rejects", async () => {
    const errors = captureErrors();
    const { ctx } = start("<x-it></x-it>", { setup: () => Promise.reject(new Error("broken later")) });
    await until(() => errors.length);
    expect(errors).to.eql(["broken later"]);
    expect(ctx.signal.aborted).to.equal(true);
  });
});

describe("disconnecting", () => {
  it("runs every cleanup, the latest first, even when one throws", () => {
    const errors = captureErrors();
    const { ctx, host } = start("<x-it></x-it>");
    const log = [];
    ctx.onCleanup(() => log.push(1));
    ctx.onCleanup(() => {
      throw new Error("broken");
    });
    ctx.onCleanup(() => log.push(3));
    host.remove();
    expect(log).to.eql([3, 1]);
    expect(errors).to.eql(["broken"]);
  });

  it("aborts the signal, and the next run has a new one", () => {
    const { ctx, host, runs } = start("<x-it></x-it>");
    const { signal } = ctx;
    expect(signal.aborted).to.equal(false);
    host.parentNode.append(host);
    expect([signal.aborted, runs[1].signal.aborted]).to.eql([true, false]);
  });

  it("runs a cleanup at once that comes too late", () => {
    const { ctx, host } = start("<x-it></x-it>");
    host.remove();
    let runs = 0;
    ctx.onCleanup(() => runs++);
    expect(runs).to.equal(1);
  });

  it("undoes a setup that removes its own element", () => {
    let calls = 0;
    const { render } = component({
      setup({ host, on }) {
        host.remove();
        on(window, "ping", () => calls++);
      },
    });
    render("<div><x-it></x-it></div>");
    window.dispatchEvent(new Event("ping"));
    expect(calls).to.equal(0);
  });
});

describe("moving", () => {
  it("runs setup again with the prop values it had, and fresh refs", () => {
    const { host, runs } = start(`<x-it count="1"><p id="old"></p></x-it>`, {
      props: (p) => ({ count: p.number() }),
      refs: (r) => ({ text: r.one("p") }),
    });
    const parent = host.parentNode;
    host.count = 2;
    host.remove();
    host.innerHTML = `<p id="new"></p>`;
    parent.append(host);
    expect([runs.length, runs[1].props.$count.get(), runs[1].refs.text.id]).to.eql([2, 2, "new"]);
  });

  it("keeps it running with moveBefore", function () {
    if (!Element.prototype.moveBefore) this.skip();
    const { host, ctx, runs } = start("<x-it></x-it>");
    let moves = 0;
    ctx.on(host, "skerry:move", () => moves++);
    mount("<div></div>").moveBefore(host, null);
    expect([runs.length, ctx.signal.aborted, moves]).to.eql([1, false, 1]);
  });

  it("starts it when moveBefore takes it out of a waiting island", function () {
    if (!Element.prototype.moveBefore) this.skip();
    const { render, runs } = component();
    const island = render("<is-land><x-it></x-it></is-land>");
    island.parentNode.moveBefore(island.firstChild, null);
    expect(runs).to.have.length(1);
  });
});
