import { expect } from "chai";
import { define } from "skerry";
import { autoload, configure } from "skerry/autoload";
import "skerry/island";
import { collect, createLatch, failures, quiet } from "../island/support.js";
import { afterTest, captureConsole, click, mount, uniqueTag, until } from "../support/dom.js";

const kinds = {
  Skerry: (tag) => define(tag, ({ host }) => void host.toggleAttribute("started", true)),
  plain: (tag) =>
    customElements.define(
      tag,
      class extends HTMLElement {
        connectedCallback() {
          this.toggleAttribute("started", true);
        }
      },
    ),
};
const started = (element) => element.hasAttribute("started");

/** Autoloads every `x-` tag, and gives the tags that were asked for. */
function loadAll(defineTag = kinds.Skerry, options = {}) {
  const asked = [];
  const source = (tag) => asked.push(tag) && tag.startsWith("x-") && Promise.resolve(tag).then(defineTag);
  afterTest(autoload(source, options));
  return asked;
}

describe("autoload", () => {
  it("loads a tag once, for elements that are there and that come later", async () => {
    const [first, later] = [uniqueTag(), uniqueTag()];
    const loads = collect("island:load", ({ target }) => target.localName);
    mount(`<${first}></${first}><${first}></${first}>`);
    const asked = loadAll();
    await until(() => loads.length === 2);
    const page = mount(`<p><b><${later}></${later}></b></p>`);
    await until(() => loads.length === 3);
    expect([asked, loads, started(page.querySelector(later))]).to.eql([
      [first, later],
      [first, first, later],
      true,
    ]);
  });

  it("asks once about a tag that is not the source's, and leaves it alone", async () => {
    const loads = collect("island:load");
    const asked = loadAll();
    mount("<other-tag></other-tag>");
    await quiet();
    const element = mount("<other-tag></other-tag>");
    await quiet();
    expect([asked, loads, element.getAttributeNames()]).to.eql([["other-tag"], [], []]);
  });

  it("reads a glob map by file or folder name", async () => {
    const [file, folder, unused] = [uniqueTag(), uniqueTag(), uniqueTag()];
    const asked = [];
    const entry = (path, tag) => [path, async () => asked.push(path) && tag && kinds.plain(tag)];
    const files = [
      entry(`./v1.2/${file}.ts`, file),
      entry(`./${file}.css`),
      entry(`../ui/${folder}/index.js`, folder),
    ];
    afterTest(autoload(Object.fromEntries([...files, entry(`./${unused}.ts`, unused)])));
    const page = mount(`<p><${file}></${file}><${folder}></${folder}><x-unknown></x-unknown></p>`);
    await until(() => page.querySelectorAll("[started]").length === 2);
    expect(asked).to.eql(files.map(([path]) => path));
  });

  it("refuses an eager glob", () => {
    expect(() => autoload({ "./x-a.js": { default: 1 } })).to.throw("map that is not eager");
  });

  it("waits for the island around, but not after the element has left it", async () => {
    const [stays, leaves, latch] = [uniqueTag(), uniqueTag(), createLatch()];
    const asked = loadAll();
    const island = mount(`<is-land ${latch.on}><${stays}></${stays}><${leaves}></${leaves}></is-land>`);
    await quiet();
    expect(asked).to.eql([]);
    island.after(island.lastChild);
    await until(() => started(island.nextSibling));
    expect(asked).to.eql([leaves]);
    latch.open();
    await until(() => started(island.firstChild));
  });

  for (const [kind, defineTag] of Object.entries(kinds)) {
    it(`keeps a ${kind} element with conditions waiting, also once its tag is defined`, async () => {
      const [tag, latch] = [uniqueTag(), createLatch()];
      const asked = loadAll(defineTag);
      const early = mount(`<${tag} ${latch.on}></${tag}>`);
      await quiet();
      expect(asked).to.eql([]);
      const eager = mount(`<${tag}></${tag}>`);
      await until(() => started(eager));
      const late = mount(`<${tag} ${latch.on}></${tag}>`);
      await quiet();
      expect([early, late].map(started)).to.eql([false, false]);
      latch.open();
      await until(() => started(early) && started(late));
    });
  }

  it("holds clicks until the module has come, also inside an island and beside another autoload", async () => {
    const tag = uniqueTag();
    const { promise, resolve } = Promise.withResolvers();
    let count = 0;
    loadAll(() => promise.then(() => define(tag, (ctx) => ctx.on(ctx.host, "click", () => count++))));
    afterTest(autoload(() => undefined));
    const island = mount(
      `<is-land on:interaction><${tag} on:interaction><button>Add</button></${tag}></is-land>`,
    );
    for (let times = 0; times < 3; times++) await click(island.querySelector("button"));
    resolve();
    await until(() => count === 3);
  });

  it("finds elements in open shadow roots, also those attached later", async () => {
    const [declared, foreign, nested, deepest] = [uniqueTag(), uniqueTag("y-host"), uniqueTag(), uniqueTag()];
    const hostOf = (inner) =>
      class extends HTMLElement {
        connectedCallback() {
          this.attachShadow({ mode: "open" }).innerHTML = `<${inner}></${inner}>`;
        }
      };
    const asked = loadAll((tag) =>
      tag === nested ? customElements.define(tag, hostOf(deepest)) : kinds.plain(tag),
    );
    mount(
      `<p><template shadowrootmode="open"><${declared}></${declared}></template></p><${foreign}></${foreign}>`,
    );
    await until(() => asked.length === 2);
    await quiet();
    customElements.define(foreign, hostOf(nested));
    await until(() => asked.length === 4);
    expect(asked).to.eql([declared, foreign, nested, deepest]);
  });

  it("loads a customized built-in, and never asks for a name that could leave the folder", async () => {
    const asked = loadAll(() => {});
    captureConsole("warn");
    mount('<p is="x-a/../../upload"></p><p is="x-b?c"></p><p is="x-paragraph"></p>');
    await until(() => asked.length);
    await quiet();
    expect(asked).to.eql(["x-paragraph"]);
  });

  it("loads nothing for an element that is gone, outside the root, or after it is stopped", async () => {
    const [gone, outside, stopped, latch] = [uniqueTag(), uniqueTag(), uniqueTag(), createLatch()];
    const asked = [];
    const root = mount(
      `<p><${gone} on:interaction></${gone}><${stopped} ${latch.on}></${stopped}></p><${outside}></${outside}>`,
    );
    const stop = autoload((tag) => void asked.push(tag), { root });
    const removed = root.removeChild(root.firstChild);
    await quiet();
    removed.click();
    await quiet();
    stop();
    latch.open();
    root.append(document.createElement(uniqueTag()));
    await quiet();
    expect(asked).to.eql([]);
  });

  it("warns when the module does not define the tag", async () => {
    const [tag, warnings] = [uniqueTag(), captureConsole("warn")];
    loadAll(() => {});
    mount(`<${tag}></${tag}><${tag}></${tag}>`);
    await until(() => warnings.length);
    await quiet();
    expect(warnings).to.eql([`<${tag}> autoload: the module has loaded, but did not define the tag`]);
  });

  it("retries a module that cannot be fetched, but not one that throws", async () => {
    const [missing, broken, errors] = [uniqueTag(), uniqueTag(), failures()];
    configure({ retries: 2, retryDelay: 1 });
    const asked = loadAll((tag) =>
      tag === missing ? import(`/missing/${tag}.js`) : Promise.reject(new TypeError("broken")),
    );
    const page = mount(`<p><${missing}></${missing}><${broken}></${broken}></p>`);
    await until(() => errors.length === 2);
    expect(errors[0]).to.equal(`<${broken}> autoload: broken`);
    expect(errors[1]).to.include(`<${missing}> autoload: could not fetch`);
    expect([asked, page.querySelectorAll("[failed]").length]).to.eql([
      [missing, broken, missing, missing],
      2,
    ]);
  });
});
