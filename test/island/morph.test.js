import { expect } from "chai";
import { Idiomorph } from "idiomorph";
import "skerry/island";
import { mount, uniqueTag, until } from "../support/dom.js";
import { autoinit, failures, isReady, quiet, ready } from "./support.js";

async function wake(markup) {
  const island = mount(markup);
  island.click();
  await ready(island);
  return island;
}

describe("morphs and caches", () => {
  it("stays ready, and keeps running, through a morph that changes nothing inside", async () => {
    let starts = 0;
    const markup = `<is-land on:interaction ${autoinit(() => starts++)}><p>Same</p></is-land>`;
    const island = await wake(markup);
    Idiomorph.morph(island, markup);
    await undefined;
    expect(isReady(island)).to.equal(true);
    await quiet();
    expect(starts).to.equal(1);
  });

  it("unpacks the templates that a morph brought back, once", async () => {
    const text = uniqueTag();
    const markup = `<is-land on:interaction><template data-island><b>a</b></template><template
      data-island="once"><i>${text}</i></template></is-land>`;
    const island = await wake(markup);
    for (let round = 0; round < 2; round++) {
      Idiomorph.morph(island, markup);
      await quiet();
      expect(island.textContent).to.equal(`a${text}`);
    }
  });

  it("cleans up and initializes again when a morph has undone the initializer's work", async () => {
    const steps = [];
    const attribute = autoinit((island, { n }) => {
      island.textContent = `Client ${n}`;
      return () => steps.push(`end ${n}`);
    });
    const markup = (n) => `<is-land on:interaction ${attribute} props='{"n":${n}}'>Server</is-land>`;
    const island = await wake(markup(1));
    Idiomorph.morph(island, markup(2));
    await until(() => island.textContent === "Client 2");
    expect(steps).to.eql(["end 1"]);
  });

  it("starts over when a morph takes failed away", async () => {
    const errors = failures();
    const markup = `<is-land ${autoinit(() => errors.length || Promise.reject(new Error("broken")))}></is-land>`;
    const island = mount(markup);
    await until(() => errors.length);
    Idiomorph.morph(island, markup);
    await ready(island);
  });

  it("loads the other module when a morph changes import", async () => {
    const markup = (version) =>
      `<is-land import="/test/island/fixtures/greet.js?${version}" ${attribute}></is-land>`;
    const modules = new Set();
    const attribute = autoinit((_island, _props, module) => modules.add(module));
    const island = await wake(markup(1));
    Idiomorph.morph(island, markup(2));
    await until(() => modules.size === 2);
  });

  it("lets a morph finish inserting an island, and heeds its conditions", async () => {
    const page = mount("<div></div>");
    const content = '<template data-island><b id="in">a</b></template><i id="keep"></i>';
    Idiomorph.morph(page, `<div><is-land>${content}</is-land><is-land on:media="print"></is-land></div>`);
    expect(page.querySelector("b")).to.equal(null);
    await ready(page.firstChild);
    expect([page.textContent, isReady(page.lastChild)]).to.eql(["a", false]);
  });

  it("starts a clone of a ready island at once, without unpacking twice", async () => {
    let starts = 0;
    const island = await wake(
      `<is-land on:interaction ${autoinit(() => starts++)}><template data-island>a</template></is-land>`,
    );
    const clone = island.cloneNode(true);
    island.replaceWith(clone);
    await until(() => starts === 2);
    expect(clone.textContent).to.equal("a");
  });

  it("unpacks a once template on each new body, but not again on a restored one", async () => {
    const { body } = document;
    const once = `<template data-island="once"><i>${uniqueTag()}</i></template>`;
    const markup = `<is-land>${once}</is-land><is-land on:interaction>${once}</is-land>`;
    await ready(mount(markup));
    const fresh = Object.assign(document.createElement("body"), { innerHTML: markup });
    try {
      document.body = fresh;
      await ready(fresh.firstChild);
      document.body = fresh.cloneNode(true);
      document.body.lastChild.click();
      await ready(document.body.lastChild);
      expect(document.querySelectorAll("i").length).to.equal(1);
    } finally {
      document.body = body;
    }
  });
});
