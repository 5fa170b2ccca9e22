import { sendKeys, sendMouse } from "@web/test-runner-commands";
import { expect } from "chai";
import { define } from "skerry";
import "skerry/island";
import { afterTest, centre, click, mount, uniqueTag, until } from "../support/dom.js";
import { collect, createLatch, failures, isReady, quiet, ready, slowCode, stub } from "./support.js";

const clicks = () => collect("click", ({ target }) => target.id);
const submits = () =>
  collect("submit", (event) => {
    event.preventDefault();
    return event.submitter?.value ?? "no submitter";
  });

/** A click with time between press and release for an island to start. */
async function slowClick(button) {
  await sendMouse({ type: "move", position: centre(button) });
  // Keeps the longest wait for a release from running out on a busy machine.
  const { setTimeout } = window;
  stub(window, "setTimeout", (run, ms) => setTimeout(run, ms === 1000 ? 20_000 : ms));
  await sendMouse({ type: "down" });
  await quiet();
  await sendMouse({ type: "up" });
}

describe("early clicks", () => {
  it("are delivered once each and in order, after the elements inside have started", async () => {
    const [tag, code] = [uniqueTag(), slowCode()];
    const heard = [];
    define(tag, (ctx) => ctx.on(ctx.host, "click", ({ target }) => heard.push(target.id)));
    const island = mount(`<is-land on:interaction ${code.attribute}><${tag}>
      <button id="a">A</button> <button><b id="b">B</b></button> <span id="c" role="button">C</span>
      <input id="d" type="button" value="D"></${tag}></is-land>`);
    const atDocument = clicks();
    for (const id of "abcda") await click(island.querySelector(`#${id}`));
    expect(atDocument).to.eql([]);
    code.arrive();
    await until(() => heard.length === 5);
    await quiet();
    expect([heard.join(""), atDocument.join("")]).to.eql(["abcda", "abcda"]);
  });

  it("count when they come from Enter and Space", async () => {
    const code = slowCode();
    const heard = clicks();
    mount(`<is-land on:interaction ${code.attribute}><button id="a">A</button></is-land>`).firstChild.focus();
    for (const press of ["Enter", "Space", "Enter"]) await sendKeys({ press });
    expect(heard).to.eql([]);
    code.arrive();
    await until(() => heard.length === 3);
  });

  it("keep their position and modifier keys", async () => {
    const heard = collect("click");
    const island = mount("<is-land on:interaction><button>A</button></is-land>");
    const init = { bubbles: true, cancelable: true, shiftKey: true, clientX: 7, detail: 2 };
    island.firstChild.dispatchEvent(new MouseEvent("click", init));
    await until(() => heard.length);
    expect([isReady(island), heard[0].shiftKey, heard[0].clientX, heard[0].detail]).to.eql([
      true,
      true,
      7,
      2,
    ]);
  });

  it("wait for every island around the button, through a shadow root", async () => {
    const [outer, inner] = [slowCode(), slowCode()];
    const heard = clicks();
    const island = mount(`<is-land ${outer.attribute}><div id="host"><template shadowrootmode="open"><is-land
      on:interaction ${inner.attribute}><button>A</button></is-land></template></div></is-land>`);
    await click(island.firstChild.shadowRoot.querySelector("button"));
    outer.arrive();
    await ready(island);
    await quiet();
    expect(heard).to.eql([]);
    inner.arrive();
    await until(() => heard.length);
    expect(heard).to.eql(["host"]);
  });

  it("go to the button that replaced the placeholder, though its text then changes", async () => {
    const code = slowCode((island) => {
      island.innerHTML = "<button>Other</button><button>0</button>";
      island.lastChild.onclick = ({ target }) => target.textContent++;
    });
    const island = mount(`<is-land ${code.attribute}><button>0</button></is-land>`);
    for (let count = 0; count < 3; count++) await click(island.firstChild);
    code.arrive();
    await until(() => island.textContent === "Other3");
  });

  it("go to the replacement in their own island, when a neighbour has the same button", async () => {
    const [code, heard] = [slowCode(), clicks()];
    const outer = mount(`<is-land ${code.attribute}><button>A</button><is-land><button>A</button>
      <template data-island="replace"><button id="new">A</button></template></is-land></is-land>`);
    await click(outer.lastChild.firstChild);
    code.arrive();
    await until(() => heard.length);
    expect(heard).to.eql(["new"]);
  });

  it("count when the press wakes an island that replaces the button", async () => {
    const heard = clicks();
    const island = mount(`<is-land on:interaction><button>A</button>
      <template data-island="replace"><button id="new">A</button></template></is-land>`);
    await slowClick(island.firstChild);
    await until(() => heard.length);
    expect(heard).to.eql(["new"]);
  });

  it("count when the press wakes an island that moves the button", async () => {
    const [tag, heard] = [uniqueTag(), clicks()];
    define(tag, ({ host }) => host.setAttribute("style", "margin-left: 200px"));
    const island = mount(`<is-land on:interaction><${tag}><button id="a">A</button></${tag}></is-land>`);
    await slowClick(island.querySelector("button"));
    await until(() => heard.length);
    expect(heard).to.eql(["a"]);
  });

  it("stop at a button that the first of them disables", async () => {
    const code = slowCode();
    const heard = clicks();
    const [first, second] =
      mount(`<is-land ${code.attribute}><button id="a" onclick="this.disabled = true">A</button>
      <button id="b">B</button></is-land>`).children;
    for (const button of [first, first, second]) await click(button);
    code.arrive();
    await until(() => heard.includes("b"));
    expect(heard).to.eql(["a", "b"]);
  });

  it("are released when the island fails, and no longer held afterwards", async () => {
    const [code, heard] = [slowCode(), clicks()];
    failures();
    const button = mount(`<is-land ${code.attribute}><button id="a">A</button></is-land>`).firstChild;
    await click(button);
    code.fail(new Error("broken"));
    await until(() => heard.length);
    button.click();
    expect(heard).to.eql(["a", "a"]);
  });

  for (const condition of ['on:media="print"', 'on:delay="999999"', "custom"]) {
    it(`are not held under ${condition}, also in an island inside`, () => {
      const heard = clicks();
      const island = mount(`<is-land on:interaction ${condition === "custom" ? createLatch().on : condition}>
        <button id="a">A</button><is-land on:interaction><button id="b">B</button></is-land></is-land>`);
      for (const button of island.querySelectorAll("button")) button.click();
      expect(heard).to.eql(["a", "b"]);
    });
  }

  it("leave links, fields, checkboxes and summaries to act at once", async () => {
    const code = slowCode();
    afterTest(() => history.replaceState(null, "", location.pathname + location.search));
    const island = mount(`<is-land on:interaction ${code.attribute}>
      <a href="#away" role="button">Link</a> <label><input type="checkbox" role="switch"> <b>Label</b></label>
      <input type="text"> <details><summary>More</summary></details></is-land>`);
    for (const selector of ["a", "b", "summary", "[type=text]"]) await click(island.querySelector(selector));
    await sendKeys({ type: "tea" });
    const [box, field] = island.querySelectorAll("input");
    const shown = () => [location.hash, box.checked, field.value, island.querySelector("details").open];
    expect(shown()).to.eql(["#away", true, "tea", true]);
    code.arrive();
    await ready(island);
    await quiet();
    expect(shown()).to.eql(["#away", true, "tea", true]);
  });

  it("do not delay a button that has an island for its label", () => {
    const heard = clicks();
    mount(`<button><is-land id="label" ${slowCode().attribute}>A</is-land></button>`).firstChild.click();
    expect(heard).to.eql(["label"]);
  });
});

describe("an early submit", () => {
  const form =
    '<form><input name="q"><button value="save">Save</button><button value="send">Send</button></form>';

  for (const [how, markup, act, submitter] of [
    ["a click", form, (root) => click(root.querySelector("[value=send]")), "send"],
    ["Enter in a field", form, () => sendKeys({ press: "Enter" }), "save"],
    [
      "Enter in a form with no button",
      "<form><input></form>",
      () => sendKeys({ press: "Enter" }),
      "no submitter",
    ],
    ["requestSubmit", form, ({ firstChild }) => firstChild.requestSubmit(firstChild.lastChild), "send"],
  ]) {
    it(`by ${how} arrives once, with its submitter`, async () => {
      const [code, heard] = [slowCode(), submits()];
      const island = mount(`<is-land on:interaction ${code.attribute}>${markup}</is-land>`);
      island.querySelector("input").focus();
      await act(island);
      await quiet();
      expect(heard).to.eql([]);
      code.arrive();
      await until(() => heard.length);
      await quiet();
      expect(heard).to.eql([submitter]);
    });
  }
});
