import { expect } from "chai";
import "skerry/island";
import { mount } from "../support/dom.js";
import { isReady, quiet, ready, stub } from "./support.js";

const gap = '<div style="height: 300vh"></div>';

async function startsOnlyAfter(island, reveal) {
  await quiet();
  expect(isReady(island)).to.equal(false);
  reveal();
  await ready(island);
}

describe("on:visible", () => {
  afterEach(() => scrollTo(0, 0));

  for (const [kind, markup] of Object.entries({
    "a plain island": "<is-land on:visible>Text</is-land>",
    "an island around a block": "<is-land on:visible><p>Text</p></is-land>",
    "an island taller than the window": '<is-land on:visible><div style="height: 2000vh"></div></is-land>',
    "an empty island": "<is-land on:visible></is-land>",
    "an island with display: contents": '<is-land on:visible style="display: contents"><p>Text</p></is-land>',
    "an empty island with display: contents": '<is-land on:visible style="display: contents"></is-land>',
    "an island of text with display: contents":
      '<is-land on:visible style="display: contents">Text</is-land>',
  })) {
    it(`starts ${kind} when it is scrolled into view`, async () => {
      const page = mount(`<div>${gap}${markup}${gap}</div>`);
      await startsOnlyAfter(page.querySelector("is-land"), () => scrollTo(0, innerHeight * 2.5));
    });

    it(`starts ${kind} when the <details> around it opens`, async () => {
      const details = mount(`<details><summary>More</summary>${markup}</details>`);
      await startsOnlyAfter(details.querySelector("is-land"), () => details.toggleAttribute("open"));
    });

    it(`starts ${kind} at the end of a long page`, async () => {
      const page = mount(`<div>${gap}${markup}</div>`);
      await startsOnlyAfter(page.querySelector("is-land"), () => scrollTo(0, innerHeight * 3));
    });
  }

  it("starts an island whose middle is in view", async () => {
    const page = mount(
      '<div><div style="height: 300vh"></div><is-land on:visible><div style="height: 900vh"></div></is-land></div>',
    );
    await startsOnlyAfter(page.querySelector("is-land"), () => scrollTo(0, innerHeight * 7));
  });

  it("starts within the margin, and not beyond it", async () => {
    const page = mount(`<div><div style="height: calc(100vh + 250px)"></div>
      <is-land on:visible="300px 0px">Near</is-land><is-land on:visible="200px">Far</is-land></div>`);
    const [near, far] = page.querySelectorAll("is-land");
    await ready(near);
    await quiet();
    expect(isReady(far)).to.equal(false);
  });

  it("starts in a scrolling box when the box shows it", async () => {
    const box = mount(`<div style="height: 50px; overflow: auto">
      <div style="height: 200px"></div><is-land on:visible>Text</is-land></div>`);
    await startsOnlyAfter(box.querySelector("is-land"), () => box.scrollTo(0, 200));
  });

  it("starts inside a shadow root", async () => {
    const host = mount(
      `<div><template shadowrootmode="open">${gap}<is-land on:visible>Text</is-land></template></div>`,
    );
    const island = host.shadowRoot.querySelector("is-land");
    await startsOnlyAfter(island, () => island.scrollIntoView());
  });

  it("starts when it stops being hidden", async () => {
    const page = mount("<div hidden><is-land on:visible>Text</is-land></div>");
    await startsOnlyAfter(page.firstChild, () => page.removeAttribute("hidden"));
  });

  it("shares one observer, and stops observing an island that is removed", async () => {
    const observers = new Set();
    const observed = new Set();
    stub(
      window,
      "IntersectionObserver",
      class extends IntersectionObserver {
        observe(target) {
          observers.add(this);
          observed.add(target);
        }
        unobserve(target) {
          observed.delete(target);
        }
      },
    );
    const page = mount(`<div>${'<is-land on:visible="7px"></is-land>'.repeat(20)}</div>`);
    expect([observers.size, observed.size]).to.eql([1, 20]);
    page.remove();
    expect(observed.size).to.equal(0);
  });
});
