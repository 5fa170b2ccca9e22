import { expect } from "chai";
import { atom } from "nanostores";
import { define } from "skerry";
import { createContext } from "skerry/context";
import { captureConsole, mount, nextTask, uniqueTag, until } from "../support/dom.js";

/** A context with a provider, which gives its `value` attribute, and a consumer, which logs its runs. */
function family() {
  const key = uniqueTag("key");
  const shared = createContext(key);
  const [provider, consumer] = [uniqueTag("x-provider"), uniqueTag("x-consumer")];
  const log = [];
  const provide = (tag = provider) =>
    define(tag, (ctx) => shared.provide(ctx, ctx.host.getAttribute("value")));
  const consume = () =>
    define(consumer)
      .withContexts({ shared })
      .setup((ctx) => {
        log.push(`start ${ctx.contexts.shared}`);
        ctx.onCleanup(() => log.push(`stop ${ctx.contexts.shared}`));
      });
  return { key, shared, provider, consumer, log, provide, consume };
}

const orders = (steps) =>
  steps.length < 2
    ? [steps]
    : steps.flatMap((step) => orders(steps.filter((other) => other !== step)).map((rest) => [step, ...rest]));

describe("context", () => {
  for (const order of orders(["markup", "outer", "inner", "consumer"])) {
    it(`ends with the nearest provider's value when the order is ${order.join(", ")}`, () => {
      const { provider, consumer, log, provide, consume } = family();
      const inner = uniqueTag("x-inner");
      const steps = {
        markup: () =>
          mount(
            `<${provider} value="far"><${inner} value="near"><${consumer}></${consumer}></${inner}></${provider}>`,
          ),
        outer: () => provide(),
        inner: () => provide(inner),
        consumer: consume,
      };
      for (const step of order) steps[step]();
      const at = (step) => order.indexOf(step);
      const farFirst = ["markup", "outer", "consumer"].every((step) => at(step) < at("inner"));
      expect(log).to.eql(farFirst ? ["start far", "stop far", "start near"] : ["start near"]);
    });
  }

  it("waits for every context that it names", () => {
    const [first, second] = [family(), family()];
    const seen = [];
    define(first.consumer)
      .withContexts({ first: first.shared, second: second.shared })
      .setup((ctx) => void seen.push({ ...ctx.contexts }));
    mount(`<${first.provider} value="1"><${second.provider} value="2"><${first.consumer}>`);
    second.provide();
    expect(seen).to.eql([]);
    first.provide();
    expect(seen).to.eql([{ first: "1", second: "2" }]);
  });

  for (const value of [0, "", false, null, undefined, Number.NaN]) {
    it(`delivers ${JSON.stringify(`${value}`)} once, like any other value`, () => {
      const { shared, provider, consumer, log, consume } = family();
      consume();
      mount(`<${provider}><${consumer}>`);
      define(provider, (ctx) => shared.provide(ctx, value));
      expect(log).to.eql([`start ${value}`]);
    });
  }

  it("lets an element take a context from above and give another value below", () => {
    const tag = uniqueTag();
    const depth = createContext("depth");
    const root = uniqueTag();
    define(tag)
      .withContexts({ depth })
      .setup((ctx) => {
        ctx.host.title = ctx.contexts.depth;
        depth.provide(ctx, ctx.contexts.depth + 1);
      });
    const page = mount(`<${root}><${tag}><${tag}><${tag}>`);
    define(root, (ctx) => depth.provide(ctx, 1));
    expect([...page.querySelectorAll(tag)].map(({ title }) => title)).to.eql(["1", "2", "3"]);
  });

  it("does not restart the consumers of another provider when one starts", () => {
    const { provider, consumer, log, provide, consume } = family();
    provide();
    consume();
    const outer = mount(`<${provider} value="a"><${consumer}></${consumer}></${provider}>`);
    outer.insertAdjacentHTML("beforeend", `<${provider} value="b"></${provider}>`);
    expect(log).to.eql(["start a"]);
  });

  it("shares a store, whose changes restart nothing", () => {
    const [provider, consumer] = [uniqueTag(), uniqueTag()];
    const count = createContext("count");
    const $count = atom(1);
    let starts = 0;
    define(provider, (ctx) => count.provide(ctx, $count));
    define(consumer)
      .withContexts({ count })
      .setup((ctx) => {
        starts++;
        ctx.effect(ctx.contexts.count, (value) => void ctx.host.replaceChildren(value));
      });
    const page = mount(`<${provider}><${consumer}>`);
    $count.set(2);
    expect([page.textContent, starts]).to.eql(["2", 1]);
  });

  for (const late of ["provider", "consumer"]) {
    const start = ({ provide, consume }) => {
      for (const step of late === "provider" ? [consume, provide] : [provide, consume]) step();
    };

    it(`reaches into nested shadow roots when the ${late} starts last`, () => {
      const parts = family();
      mount(`<${parts.provider} value="lit"><div><template shadowrootmode="open">
        <p><template shadowrootmode="open"><${parts.consumer}></${parts.consumer}></template></p>
      </template></div></${parts.provider}>`);
      start(parts);
      expect(parts.log).to.eql(["start lit"]);
    });

    it(`reaches a slotted consumer from inside a shadow root when the ${late} starts last`, () => {
      const parts = family();
      mount(`<div>
        <template shadowrootmode="open"><${parts.provider} value="a"><slot></slot></${parts.provider}></template>
        <${parts.consumer}></${parts.consumer}>
      </div>`);
      start(parts);
      expect(parts.log).to.eql(["start a"]);
    });
  }

  for (const method of ["insertBefore", "moveBefore"]) {
    it(`follows a consumer that ${method} takes to another provider`, function () {
      if (!document.body[method]) this.skip();
      const { provider, consumer, log, provide, consume } = family();
      provide();
      consume();
      const [from, to] = mount(`<div>
        <${provider} value="a"><${consumer}></${consumer}></${provider}><${provider} value="b"></${provider}>
      </div>`).children;
      to[method](from.firstElementChild, null);
      expect(log).to.eql(["start a", "stop a", "start b"]);
    });
  }

  it("keeps a consumer running when moveBefore leaves it under the same provider", function () {
    if (!document.body.moveBefore) this.skip();
    const { provider, consumer, log, provide, consume } = family();
    provide();
    consume();
    const page = mount(`<${provider} value="a"><${consumer}></${consumer}><p></p></${provider}>`);
    page.lastElementChild.moveBefore(page.firstElementChild, null);
    expect(log).to.eql(["start a"]);
  });

  it("reaches a consumer in a form that has a field named children", () => {
    const trip = createContext(uniqueTag("key"));
    const [outer, inner] = [uniqueTag(), uniqueTag()];
    const values = [];
    define(inner, (ctx) => trip.consume(ctx, (value) => values.push(value)));
    mount(`<${outer}><form><input name="children"><${inner}></${inner}></form></${outer}>`);
    define(outer, (ctx) => trip.provide(ctx, "ferry"));
    expect(values).to.eql(["ferry"]);
  });

  it("does not start a consumer that left before its provider came", () => {
    const { provider, consumer, log, provide, consume } = family();
    consume();
    mount(`<${provider} value="a"><${consumer}>`).firstElementChild.remove();
    provide();
    expect(log).to.eql([]);
  });

  it("ignores an answer that comes after cleanup", () => {
    const { consumer, log, consume } = family();
    const page = mount(`<div><${consumer}>`);
    const requests = [];
    page.addEventListener("context-request", (request) => requests.push(request));
    consume();
    page.replaceChildren();
    requests[0].callback("late");
    expect(log).to.eql([]);
  });

  it("lets consume treat a context as optional", () => {
    const { shared, provider, consumer, provide } = family();
    const seen = [];
    define(consumer, (ctx) => {
      seen.push("setup");
      shared.consume(ctx, (value) => seen.push(value));
    });
    mount(`<${provider} value="late"><${consumer}>`);
    provide();
    expect(seen).to.eql(["setup", "late"]);
  });

  it("names the element and the key of a context that never arrives, and only of that one", async () => {
    const warnings = captureConsole("warn");
    const [served, removed, orphan] = [family(), family(), family()];
    for (const { consume } of [served, removed, orphan]) consume();
    served.provide();
    mount(`<${served.provider}><${served.consumer}>`);
    mount(`<${removed.consumer}>`).remove();
    mount(`<${orphan.provider} value="late"><${orphan.consumer}>`);
    await until(() => warnings.length);
    await nextTask();
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include(`<${orphan.consumer}> context "${orphan.key}": no provider around it`);
    orphan.provide();
    expect(orphan.log).to.eql(["start late"]);
  });
});
