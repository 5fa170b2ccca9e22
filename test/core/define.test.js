import { expect } from "chai";
import { define } from "skerry";
import { captureConsole, click, mount, uniqueTag } from "../support/dom.js";
import { start } from "./support.js";

describe("define", () => {
  it("runs a counter with props, refs, events and a method", async () => {
    const Counter = define("x-counter")
      .withProps((p) => ({ count: p.number(0) }))
      .withRefs((r) => ({ display: r.one("span"), button: r.one("button") }))
      .withEvents()
      .setup((ctx) => {
        const { $count } = ctx.props;
        ctx.on(ctx.refs.button, "click", () => {
          $count.set($count.get() + 1);
          ctx.emit("bump", $count.get());
        });
        ctx.effect($count, (count) => {
          ctx.refs.display.textContent = String(count);
        });
        return { reset: () => $count.set(0) };
      });
    const counter = mount(
      `<x-counter count="3"><span data-ref="display">3</span> <button data-ref="button">+1</button></x-counter>`,
    );
    const bumps = [];
    counter.addEventListener("bump", (event) => bumps.push(event.detail));

    await click(counter.querySelector("button"));
    expect(counter).to.be.instanceOf(Counter);
    expect(bumps).to.eql([4]);
    expect(counter.textContent).to.equal("4 +1");
    expect(counter.getAttribute("count")).to.equal("4");

    counter.reset();
    expect(counter.textContent).to.equal("0 +1");
  });

  it("takes its steps in any order, and more than once", () => {
    const tag = uniqueTag();
    let seen;
    define(tag)
      .withEvents()
      .withRefs((r) => ({ text: r.one("p") }))
      .withProps((p) => ({ a: p.number(1) }))
      .withProps((p) => ({ b: p.number(2) }))
      .setup(({ props, refs }) => {
        seen = [props.$a.get(), props.$b.get(), refs.text.localName];
      });
    mount(`<${tag}><p></p></${tag}>`);
    expect(seen).to.eql([1, 2, "p"]);
  });

  it("has a short form", () => {
    const tag = uniqueTag();
    const type = define(tag, (ctx) => ({ name: () => ctx.host.localName }));
    expect(customElements.get(tag)).to.equal(type);
    expect(mount(`<${tag}></${tag}>`).name()).to.equal(tag);
  });

  it("warns about a tag defined twice, and returns the first class", () => {
    const warnings = captureConsole("warn");
    const tag = uniqueTag();
    const first = define(tag, () => ({ which: 1 }));
    expect(define(tag, () => ({ which: 2 }))).to.equal(first);
    expect(warnings).to.eql([`<${tag}> is already defined`]);
    expect(mount(`<${tag}></${tag}>`).which).to.equal(1);
  });

  it("keeps a getter that setup returns alive", () => {
    const { host } = start(`<x-it count="2"></x-it>`, {
      props: (p) => ({ count: p.number() }),
      setup: ({ props }) => ({
        get double() {
          return props.$count.get() * 2;
        },
      }),
    });
    host.count = 5;
    expect(host.double).to.equal(10);
  });

  it("gives the methods of the latest run after a reconnect", () => {
    let run = 0;
    const { host } = start(`<x-it></x-it>`, { setup: () => ({ run: ++run }) });
    host.parentNode.append(host);
    expect(host.run).to.equal(2);
  });

  it("adds nothing to the element when setup ends in an expression that is no object", () => {
    const { host } = start(`<x-it></x-it>`, { setup: () => "text" });
    expect(Object.keys(host)).to.eql([]);
  });

  it("leaves the server's markup as it is", () => {
    const inner = `<span data-ref="display">3</span> <!-- note --><button>+1</button>`;
    const { host, tag } = start(`<x-it count=" 3 ">${inner}</x-it>`, {
      props: (p) => ({ count: p.number(), label: p.string("Add"), open: p.boolean(true) }),
      refs: (r) => ({ display: r.one(), button: r.one("button") }),
    });
    expect(host.outerHTML).to.equal(`<${tag} count=" 3 ">${inner}</${tag}>`);
  });

  it("works on an element made by script", () => {
    const tag = uniqueTag();
    const counts = [];
    define(tag)
      .withProps((p) => ({ count: p.number(1) }))
      .setup((ctx) => ctx.effect(ctx.props.$count, (count) => counts.push(count)));
    const element = document.createElement(tag);
    element.count = 7;
    expect(counts).to.eql([]);
    mount("<div></div>").append(element);
    expect(counts).to.eql([7]);
  });

  it("calls a mixin's callbacks once for each connection and removal, however setup waits", () => {
    const tag = uniqueTag();
    const log = [];
    define(tag)
      .withMixin(
        (Base) =>
          class extends Base {
            connectedCallback() {
              log.push("connected");
              super.connectedCallback();
            }
            disconnectedCallback() {
              log.push("disconnected");
              super.disconnectedCallback();
            }
          },
      )
      .setup(() => log.push("setup"));
    const host = mount(`<${tag} defer-hydration></${tag}>`);
    host.removeAttribute("defer-hydration");
    host.remove();
    expect(log).to.eql(["connected", "setup", "disconnected"]);
  });

  it("extends the class with a mixin", () => {
    const tag = uniqueTag();
    let greeting;
    define(tag)
      .withMixin(
        (Base) =>
          class extends Base {
            greet = () => "hello";
          },
      )
      .setup((ctx) => {
        greeting = ctx.host.greet();
      });
    mount(`<${tag}></${tag}>`);
    expect(greeting).to.equal("hello");
  });
});
