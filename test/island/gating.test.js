import { sendKeys } from "@web/test-runner-commands";
import { expect } from "chai";
import { html, LitElement } from "lit";
import { define } from "skerry";
import "skerry/island";
import { captureErrors, mount, uniqueTag, until } from "../support/dom.js";
import { autoinit, createLatch, quiet, ready } from "./support.js";

const isPainted = (element) => element.getBoundingClientRect().width > 0;

/** A plain custom element that notes its callbacks. */
const recorder = () =>
  class extends HTMLElement {
    static observedAttributes = ["size"];
    calls = [];
    attributeChangedCallback(_name, _old, value) {
      this.calls.push(`size ${value}`);
    }
    connectedCallback() {
      this.calls.push("connected");
    }
    disconnectedCallback() {
      this.calls.push("disconnected");
    }
  };

describe("gating", () => {
  for (const order of ["before", "after"]) {
    it(`holds back a plain element defined ${order} its markup, while the tag is live elsewhere`, async () => {
      const [tag, latch] = [uniqueTag(), createLatch()];
      if (order === "before") customElements.define(tag, recorder());
      const page = mount(`<p><${tag}></${tag}><is-land ${latch.on}><${tag} size="1"></${tag}></is-land></p>`);
      if (order === "after") customElements.define(tag, recorder());
      const [outside, inside] = page.querySelectorAll(tag);
      inside.setAttribute("size", "2");
      await quiet();
      expect([outside.calls, inside.calls]).to.eql([["connected"], []]);
      latch.open();
      await ready(page.lastChild);
      inside.remove();
      expect(inside.calls).to.eql(["size 1", "size 2", "connected", "disconnected"]);
    });
  }

  it("connects an element that leaves a waiting island, and never one that is removed from it", async () => {
    const [tag, latch] = [uniqueTag(), createLatch()];
    customElements.define(tag, recorder());
    const island = mount(`<is-land ${latch.on}><${tag}></${tag}><${tag}></${tag}></is-land>`);
    const [moved, removed] = island.children;
    island.after(moved);
    removed.remove();
    latch.open();
    await ready(island);
    expect([moved.calls, removed.calls]).to.eql([["connected"], []]);
  });

  it("leaves the class as it is for new, get and subclasses", async () => {
    const [base, sub, latch] = [uniqueTag(), uniqueTag(), createLatch()];
    const Base = recorder();
    customElements.define(base, Base);
    class Sub extends Base {
      connectedCallback() {
        super.connectedCallback();
        this.calls.push("sub");
      }
    }
    customElements.define(sub, Sub);
    expect(customElements.get(sub)).to.equal(Sub);
    const island = mount(`<is-land ${latch.on}></is-land>`);
    const element = island.appendChild(new Sub());
    expect(element.calls).to.eql([]);
    latch.open();
    await ready(island);
    element.remove();
    island.append(element);
    expect(element.calls).to.eql(["connected", "sub", "disconnected", "connected", "sub"]);
  });

  it("shows a Lit element's fallback, and renders it when the island is ready", async () => {
    const [tag, latch] = [uniqueTag(), createLatch()];
    const island = mount(`<is-land ${latch.on}><${tag} name="Ada"><b>Fallback</b></${tag}></is-land>`);
    customElements.define(
      tag,
      class extends LitElement {
        static properties = { name: {} };
        render = () => html`Hello, ${this.name}`;
      },
    );
    await quiet();
    expect(isPainted(island.querySelector("b"))).to.equal(true);
    latch.open();
    await until(() => island.firstChild.shadowRoot?.textContent === "Hello, Ada");
    expect(isPainted(island.querySelector("b"))).to.equal(false);
  });

  for (const mode of ["open", "closed"]) {
    it(`shows the fallback of an element whose constructor fills a shadow root that is ${mode}`, async () => {
      const [tag, latch] = [uniqueTag(), createLatch()];
      const island = mount(
        `<is-land ${latch.on}><${tag}><b>Plain</b><b slot="title">Named</b></${tag}></is-land>`,
      );
      customElements.define(
        tag,
        class extends HTMLElement {
          live = Object.assign(document.createElement("i"), { textContent: "Live" });
          constructor() {
            super();
            this.attachShadow({ mode }).append(this.live);
          }
        },
      );
      const parts = [...island.querySelectorAll("b"), island.firstChild.live];
      expect(parts.map(isPainted)).to.eql([true, true, false]);
      latch.open();
      await ready(island);
      expect(parts.map(isPainted)).to.eql([false, false, true]);
    });
  }

  for (const attaches of [false, true]) {
    it(`keeps a declarative shadow root painted when the class ${attaches ? "attaches its own" : "uses it"}`, async () => {
      const [tag, latch] = [uniqueTag(), createLatch()];
      const island = mount(
        `<is-land ${latch.on}><${tag}><template shadowrootmode="open"><b>Server</b></template></${tag}></is-land>`,
      );
      const { shadowRoot } = island.firstChild;
      const shown = () => isPainted(shadowRoot.firstChild) && shadowRoot.textContent;
      customElements.define(
        tag,
        class extends HTMLElement {
          constructor() {
            super();
            if (attaches) this.attachShadow({ mode: "open" }).innerHTML = "<b>Client</b>";
          }
        },
      );
      expect(shown()).to.equal("Server");
      await quiet();
      expect(shown()).to.equal("Server");
      latch.open();
      await ready(island);
      expect(shown()).to.equal(attaches ? "Client" : "Server");
    });
  }

  it("disturbs neither focus, typed text, the page's CSS nor the tree", async () => {
    const [plain, skerry, latch] = [uniqueTag(), uniqueTag(), createLatch()];
    const island = mount(`<is-land ${latch.on}><${plain}><${skerry}><input></${skerry}></${plain}></is-land>
      <style>is-land > ${plain} > ${skerry} > input { color: rgb(1, 2, 3) }</style>`);
    const input = island.querySelector("input");
    const moves = [];
    new MutationObserver((records) => moves.push(...records)).observe(island, {
      childList: true,
      subtree: true,
    });
    input.focus();
    await sendKeys({ type: "a" });
    customElements.define(plain, recorder());
    define(skerry, () => {});
    expect(getComputedStyle(input).color).to.equal("rgb(1, 2, 3)");
    await sendKeys({ type: "b" });
    latch.open();
    await ready(island);
    await sendKeys({ type: "c" });
    expect([input.value, getComputedStyle(input).color, moves]).to.eql(["abc", "rgb(1, 2, 3)", []]);
  });

  it("connects the other elements when one throws", async () => {
    const errors = captureErrors();
    const [bad, good] = [uniqueTag(), uniqueTag()];
    customElements.define(
      bad,
      class extends HTMLElement {
        connectedCallback() {
          throw new Error("broken");
        }
      },
    );
    customElements.define(good, recorder());
    const island = mount(`<is-land><${bad}></${bad}><${good}></${good}></is-land>`);
    await ready(island);
    expect([errors, island.lastChild.calls]).to.eql([["broken"], ["connected"]]);
  });

  it("connects plain elements before an initializer, which may wait for them", async () => {
    const tag = uniqueTag();
    customElements.define(tag, class extends LitElement {});
    await ready(
      mount(`<is-land ${autoinit((island) => island.firstChild.updateComplete)}><${tag}></${tag}></is-land>`),
    );
  });

  it("removes defer-hydration from its own elements only", async () => {
    const island = mount(
      '<is-land><b defer-hydration></b><is-land on:media="print"><i defer-hydration></i></is-land></is-land>',
    );
    await ready(island);
    expect([...island.querySelectorAll("[defer-hydration]")].map(({ localName }) => localName)).to.eql(["i"]);
  });
});
