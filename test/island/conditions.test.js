import { sendKeys, setViewport } from "@web/test-runner-commands";
import { expect } from "chai";
import { configure, defineCondition } from "skerry/island";
import { afterTest, captureConsole, click, mount, uniqueTag, until } from "../support/dom.js";
import { collect, createLatch, failures, isReady, quiet, ready, stub } from "./support.js";

describe("conditions", () => {
  it("starts at once with none, and fires one bubbling island:load after ready", async () => {
    const loads = collect("island:load", ({ target }) => isReady(target));
    await ready(mount("<is-land>Text</is-land>"));
    await quiet();
    expect(loads).to.eql([true]);
  });

  for (const attribute of [
    "on:load",
    "on:idle",
    'on:idle="50"',
    "data-when-idle",
    'data-when-visible="true"',
  ]) {
    it(`meets ${attribute} on a page that has loaded`, async () => {
      await ready(mount(`<is-land ${attribute}>Text</is-land>`));
    });
  }

  it("meets on:idle without requestIdleCallback", async () => {
    stub(window, "requestIdleCallback", undefined);
    await ready(mount("<is-land on:idle></is-land>"));
  });

  it("meets on:idle after its timeout on a page that is never idle", async () => {
    stub(window, "requestIdleCallback", () => 0);
    stub(window, "cancelIdleCallback", () => {});
    const page = mount('<p><is-land on:idle="20"></is-land><is-land on:idle></is-land></p>');
    await ready(page.firstChild);
    expect(isReady(page.lastChild)).to.equal(false);
  });

  it("meets on:delay when the time has passed, however long it is", async () => {
    const before = performance.now();
    const page = mount('<p><is-land on:delay=" 60 "></is-land><is-land on:delay="9999999999"></is-land></p>');
    await ready(page.firstChild);
    expect(performance.now() - before).to.be.at.least(58);
    expect(isReady(page.lastChild)).to.equal(false);
  });

  it("meets on:media when the query comes to match", async () => {
    await setViewport({ width: 700, height: 600 });
    const island = mount('<is-land on:media="(min-width: 750px)"></is-land>');
    await quiet();
    expect(isReady(island)).to.equal(false);
    await setViewport({ width: 800, height: 600 });
    await ready(island);
  });

  it("starts hundreds that wait for one thing in order, but for one that is removed meanwhile", async () => {
    const page = mount(`<p>${"<is-land on:idle></is-land>".repeat(350)}</p>`);
    const removed = page.children[300];
    const loads = collect("island:load", ({ target }) => target);
    page.addEventListener("island:load", () => removed.remove(), { once: true });
    await until(() => loads.length === 349);
    expect(loads.every((island, index) => island === page.children[index])).to.equal(true);
    expect(isReady(removed)).to.equal(false);
  });

  it("follows the data saver, and takes it to be off where the browser has none", async () => {
    const markup = '<p><is-land on:save-data></is-land><is-land on:save-data="False"></is-land></p>';
    stub(navigator, "connection", undefined);
    const without = mount(markup);
    await ready(without.lastChild);
    expect(isReady(without.firstChild)).to.equal(false);

    navigator.connection = Object.assign(new EventTarget(), { saveData: true });
    const saving = mount(markup);
    await ready(saving.firstChild);
    expect(isReady(saving.lastChild)).to.equal(false);
    navigator.connection.saveData = false;
    navigator.connection.dispatchEvent(new Event("change"));
    await ready(saving.lastChild);
  });

  it("meets on:interaction by a press, and by focus", async () => {
    const page = mount(`<p><input><is-land on:interaction><input></is-land>
      <is-land on:interaction><b>Text</b></is-land></p>`);
    const [focused, pressed] = page.querySelectorAll("is-land");
    await click(page.firstChild);
    await quiet();
    expect([focused, pressed].map(isReady)).to.eql([false, false]);
    await sendKeys({ press: "Tab" });
    await ready(focused);
    await click(pressed.firstChild);
    await ready(pressed);
  });

  it("meets on:interaction only by the listed events, also those that do not bubble", async () => {
    const island = mount('<is-land on:interaction="dblclick, wake"><b>Text</b></is-land>');
    await click(island.firstChild);
    await quiet();
    expect(isReady(island)).to.equal(false);
    island.firstChild.dispatchEvent(new Event("wake"));
    await ready(island);
  });

  it("needs all conditions", async () => {
    const [first, second] = [createLatch(), createLatch()];
    const island = mount(`<is-land on:load ${first.on} ${second.on}></is-land>`);
    second.open();
    await quiet();
    expect(isReady(island)).to.equal(false);
    first.open();
    await ready(island);
  });

  it("waits for the islands around it, through a shadow root too", async () => {
    const latch = createLatch();
    const loads = collect("island:load", (event) => event.composedPath()[0].id);
    mount(`<is-land id="outer" ${latch.on}><is-land id="middle">
      <div><template shadowrootmode="open"><is-land id="inner" on:load></is-land></template></div>
    </is-land></is-land>`);
    await quiet();
    expect(loads).to.eql([]);
    latch.open();
    await until(() => loads.length === 3);
    expect(loads).to.eql(["outer", "middle", "inner"]);
  });

  it("warns of an unknown condition, and waits until it is defined", async () => {
    const warnings = captureConsole("warn");
    const name = uniqueTag("consent");
    const island = mount(`<is-land id="map" data-when-${name}="ads"></is-land>`);
    await until(() => warnings.length);
    expect(warnings[0]).to.include(`<is-land id="map"> data-when-${name}="ads": unknown condition`);
    expect(isReady(island)).to.equal(false);
    const calls = [];
    defineCondition(name.toUpperCase(), async (...given) => calls.push(given));
    await ready(island);
    expect(calls.map(([element, value, signal]) => [element, value, signal.aborted])).to.eql([
      [island, "ads", true],
    ]);
  });

  it("takes on:constructor for an unknown condition", async () => {
    const warnings = captureConsole("warn");
    mount("<is-land on:constructor></is-land>");
    await until(() => warnings.length);
  });

  for (const [attribute, cause] of [
    ['on:delay="soon"', "expected a number of milliseconds"],
    ['on:idle="-1"', "expected a number of milliseconds"],
    ['on:visible="far"', "expected a margin such as 200px or 10%"],
  ]) {
    it(`fails on ${attribute}, while the next island starts`, async () => {
      const errors = failures();
      const page = mount(`<p><is-land ${attribute}></is-land><is-land></is-land></p>`);
      await ready(page.lastChild);
      await until(() => errors.length);
      expect(errors).to.eql([`<is-land> ${attribute}: ${cause}`]);
      expect(page.firstChild.getAttributeNames()).to.include("failed").and.not.include("ready");
    });
  }

  it("fails when a condition of the page's own rejects", async () => {
    const errors = failures();
    defineCondition("refused", () => Promise.reject(new Error("no consent")));
    mount("<is-land on:refused></is-land>");
    await until(() => errors.length);
    expect(errors).to.eql(['<is-land> on:refused="": no consent']);
  });

  it("heeds conditions that are set just after it is connected", async () => {
    const page = mount("<p></p>");
    const islands = [
      [createLatch().on, ""],
      ["on:media", "print"],
    ].map((attribute) => {
      const island = page.appendChild(document.createElement("is-land"));
      island.setAttribute(...attribute);
      return island;
    });
    await quiet();
    expect(islands.map(isReady)).to.eql([false, false]);
    islands[1].removeAttribute("on:media");
    await ready(islands[1]);
  });

  it("logs what each island waits for, also when debug is turned on late", async () => {
    const lines = captureConsole("info");
    const island = mount('<is-land id="a" on:interaction on:load><is-land id="b"></is-land></is-land>');
    await quiet();
    expect(lines).to.eql([]);
    configure({ debug: true });
    afterTest(() => configure({ debug: false }));
    expect(lines[0]).to.include('<is-land id="a"> waits for on:interaction=""');
    expect(lines[1]).to.include('<is-land id="b"> waits for the island around it');
    island.click();
    await until(() => lines.some((line) => line.includes('<is-land id="b"> has started')));
  });

  it("refuses options that cannot be meant", () => {
    expect(() => configure({ retries: -1 })).to.throw("retries is -1: expected a number from 0 up");
    expect(() => configure({ origins: ["cdn.example.com"] })).to.throw('origin "cdn.example.com"');
    expect(() => configure({ origins: ["https://*.example.com"] })).to.throw("expected one like");
  });
});
