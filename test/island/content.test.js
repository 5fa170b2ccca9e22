import { sendKeys } from "@web/test-runner-commands";
import { expect } from "chai";
import { define } from "skerry";
import { defineCondition } from "skerry/island";
import { afterTest, captureErrors, mount, uniqueTag, until } from "../support/dom.js";
import { autoinit, collect, createLatch, failures, isReady, quiet, ready, slowCode } from "./support.js";

const module = "/test/island/fixtures/greet.js";

describe("templates", () => {
  it("unpacks its own where they stand, and leaves those of a nested island", async () => {
    const island = mount(`<is-land><p>a<template data-island>b</template>c</p><template>x</template><is-land
      on:media="print"><template data-island>y</template></is-land></is-land>`);
    await ready(island);
    expect(island.textContent).to.equal("abc");
    expect(island.querySelectorAll("template").length).to.equal(2);
  });

  it("starts an island that comes out of a template", async () => {
    const island = mount(
      `<is-land><template data-island><is-land><template data-island>deep</template></is-land></template></is-land>`,
    );
    await until(() => island.textContent === "deep");
  });

  it("replaces the content, and carries over typed text, choices, focus and caret", async () => {
    const latch = createLatch();
    const fields = `<input name="q" value="a"><input type="checkbox" name="ok"><input type="range" name="level">
      <select name="size"><option>S</option><option>M</option></select>`;
    const island = mount(`<is-land ${latch.on}><p>${fields}</p>
      <template data-island="replace"><form>${fields}</form></template></is-land>`);
    const changes = collect("change", ({ target }) => target.form && target.name);
    island.querySelector("[name=ok]").click();
    island.querySelector("select").value = "M";
    island.querySelector("input").select();
    island.querySelector("input").focus();
    await sendKeys({ type: "tea" });
    await sendKeys({ press: "ArrowLeft" });
    latch.open();
    await ready(island);
    await sendKeys({ type: "x" });
    expect(island.querySelector("p")).to.equal(null);
    expect(`${new URLSearchParams(new FormData(island.firstChild))}`).to.equal(
      "q=texa&ok=on&level=50&size=M",
    );
    expect(changes.filter(Boolean)).to.eql(["q", "ok", "size"]);
  });

  it("unpacks equal once templates one time per page, and goes on with the others", async () => {
    const once = `<template data-island="once"><i>${uniqueTag()}</i></template>`;
    const markup = `<is-land>${once}${once}<template data-island><b></b></template></is-land>`;
    const page = mount(`<p>${markup}${markup}</p>`);
    await ready(page.lastChild);
    expect([...page.querySelectorAll("i,b")].map(({ localName }) => localName)).to.eql(["i", "b", "b"]);
  });
});

describe("module/island scripts", () => {
  it("run in order and once, after the templates and before ready", async () => {
    const island = mount(`<is-land id="scripted"><template data-island>unpacked</template>
      <script type="module/island">
        import { greeting } from "${module}?inline";
        scripted.steps = [greeting, scripted.innerText.trim(), scripted.hasAttribute("ready")];
      </script>
      <script type="module/island">scripted.steps.push("second")</script></is-land>`);
    await ready(island);
    expect(island.steps).to.eql(["Hello", "unpacked", false, "second"]);
    island.parentNode.append(island);
    await quiet();
    expect(island.steps.length).to.equal(4);
  });

  it("are awaited, and do not stall the island when they throw", async () => {
    const errors = [];
    const runnersHandler = window.onerror;
    window.onerror = (_message, _file, _line, _column, error) => !!errors.push(error.message);
    afterTest(() => Object.assign(window, { onerror: runnersHandler }));
    const island = mount(`<is-land id="slow">
      <script type="module/island">throw new Error("broken")</script>
      <script type="module/island">slow.title = await new Promise((done) => setTimeout(done, 20, "done")) // End</script>
    </is-land>`);
    await ready(island);
    expect([island.title, errors]).to.eql(["done", ["broken"]]);
  });

  it("fail the island for a src that may not be imported, or a hash that would go unchecked", async () => {
    const errors = failures();
    mount(`<is-land><script type="module/island" src="data:text/javascript,"></script></is-land>
      <is-land><script type="module/island" src="${module}" integrity="sha256-AAAA"></script></is-land>`);
    await until(() => errors.length === 2);
    expect(errors.join())
      .to.include("data: URLs are never imported")
      .and.include("give it in the import map");
  });
});

describe("autoinit", () => {
  for (const attribute of ["autoinit", 'autoinit="autoinit"', "import-mount"]) {
    it(`calls the default export under ${attribute}, and its cleanup on removal`, async () => {
      const island = mount(`<is-land import="${module}" ${attribute} props='{"name":"Ada"}'></is-land>`);
      await ready(island);
      expect(island.textContent).to.equal("Hello, Ada");
      island.remove();
      expect(island.textContent).to.equal("Goodbye");
    });
  }

  it("does not call the default export without it", async () => {
    const island = mount(`<is-land import="${module}">Server</is-land>`);
    await ready(island);
    expect(island.textContent).to.equal("Server");
  });

  it("gives a named initializer the island, the props and the module", async () => {
    const calls = [];
    const attribute = autoinit((...given) => calls.push(given)).replace("autoinit", "type");
    const island = mount(`<is-land ${attribute} import="${module}">
      <is-land><script type="application/json" data-props>{"nested": 1}</script></is-land>
      <script type="application/json" data-props>\uFEFF{"own": 1}\r\n</script></is-land>`);
    await ready(island);
    expect(calls.map(([element, props, { greeting }]) => [element, props, greeting])).to.eql([
      [island, { own: 1 }, "Hello"],
    ]);
  });

  for (const props of ["", 'props=""', 'props="null"', 'props="[]"']) {
    it(`takes ${props || "no attribute"} for no props`, async () => {
      let given;
      await ready(
        mount(
          `<is-land ${autoinit((_, value) => {
            given = value;
          })} ${props}></is-land>`,
        ),
      );
      expect(given).to.eql({});
    });
  }

  for (const [attributes, message] of [
    [`import="${module}" autoinit props="{'a': None}"`, `<is-land> props="{'a': None}": `],
    [`import="${module}" autoinit props="[1]"`, '<is-land> props="[1]": expected a JSON object'],
    ["autoinit", '<is-land> autoinit="": expected an import whose default export is a function'],
    ['type="nope"', '<is-land> type="nope": unknown initializer; add it with configure({ initializers })'],
  ]) {
    it(`fails on ${attributes}`, async () => {
      const errors = failures();
      const island = mount(`<is-land ${attributes}>Server</is-land>`);
      await until(() => errors.length);
      expect(errors[0]).to.include(message);
      expect([island.textContent, isReady(island)]).to.eql(["Server", false]);
    });
  }

  it("reports a failure as an uncaught error unless island:error is prevented", async () => {
    const errors = captureErrors();
    mount(`<is-land ${autoinit(() => Promise.reject(new Error("broken")))}></is-land>`);
    await until(() => errors.length);
    expect(errors[0]).to.match(/<is-land> autoinit="init-\d+": broken/);
  });

  it("keeps the props of a script that the initializer has replaced, for its next start", async () => {
    const island = mount(`<is-land import="${module}" autoinit>
      <script type="application/json" data-props>{"name": "Ada"}</script></is-land>`);
    await ready(island);
    const clone = island.cloneNode();
    island.replaceWith(clone);
    await until(() => clone.textContent === "Hello, Ada");
  });
});

describe("removal", () => {
  it("aborts conditions and starts nothing, until the island comes back", async () => {
    const name = uniqueTag("watched");
    const waits = [];
    let starts = 0;
    defineCondition(name, (_, __, signal) => new Promise((resolve) => waits.push({ signal, resolve })));
    const island = mount(`<is-land on:${name} ${autoinit(() => starts++)}></is-land>`);
    const page = island.parentNode;
    await until(() => waits.length);
    island.remove();
    expect(waits[0].signal.aborted).to.equal(true);
    waits[0].resolve();
    await quiet();
    expect([starts, isReady(island)]).to.eql([0, false]);
    page.append(island);
    (await until(() => waits[1])).resolve();
    await ready(island);
    expect(starts).to.equal(1);
  });

  it("cleans up after an initializer that ends when its island is gone", async () => {
    let cleanups = 0;
    const code = slowCode(() => () => cleanups++);
    const island = mount(`<is-land ${code.attribute}></is-land>`);
    await quiet();
    island.remove();
    code.arrive();
    await until(() => cleanups === 1);
    expect(isReady(island)).to.equal(false);
  });

  it("starts an island that is moved out of a waiting one", async () => {
    const outer = mount('<is-land on:media="print"><is-land></is-land></is-land>');
    const inner = outer.firstChild;
    await quiet();
    (outer.parentNode.moveBefore ?? outer.parentNode.insertBefore).call(outer.parentNode, inner, null);
    await ready(inner);
  });

  it("runs the initializer again after a move, without waiting for conditions", async () => {
    const steps = [];
    const initializer = () => steps.push("start") && (() => steps.push("end"));
    const island = mount(`<is-land on:interaction ${autoinit(initializer)}></is-land>`);
    island.click();
    await ready(island);
    island.parentNode.append(island);
    await until(() => steps.length === 3);
    island.parentNode.moveBefore?.(island, null);
    await quiet();
    expect(steps).to.eql(["start", "end", "start"]);
  });
});

it("fires island:load after the Skerry elements inside have started", async () => {
  const tag = uniqueTag();
  const steps = collect("island:load", () => "load");
  define(tag, () => void steps.push("setup"));
  mount(`<is-land on:idle><${tag}></${tag}></is-land>`);
  await until(() => steps.length === 2);
  expect(steps).to.eql(["setup", "load"]);
});
