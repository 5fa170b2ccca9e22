import { sendKeys } from "@web/test-runner-commands";
import { expect } from "chai";
import { html } from "lit-html";
import { AsyncDirective, directive } from "lit-html/async-directive.js";
import { atom, computed } from "nanostores";
import { define } from "skerry";
import { attachView } from "skerry/lit";
import { captureErrors, mount, nextTask, uniqueTag } from "../support/dom.js";

function mountView(stores, view) {
  const tag = uniqueTag();
  define(tag, (ctx) => attachView(ctx, ctx.host, stores, view));
  return mount(`<${tag}><p>fallback</p></${tag}>`);
}

describe("attachView", () => {
  it("renders at once in place of the fallback, with values as text", () => {
    const host = mountView(atom("<i>Ada</i>"), (name) => html`<b>${name}</b>`);
    expect([host.textContent, host.querySelector("p,i")]).to.eql(["<i>Ada</i>", null]);
  });

  it("renders once for a batch of changes", async () => {
    const [$count, $price] = [atom(1), atom(2)];
    const renders = [];
    const host = mountView(
      [$count, computed([$count, $price], (count, price) => count * price)],
      (...values) => {
        renders.push(values);
        return html`${values.join(" for ")}`;
      },
    );
    $count.set(2);
    $count.set(3);
    $price.set(5);
    await nextTask();
    expect(renders).to.eql([
      [1, 2],
      [3, 15],
    ]);
    expect(host.textContent).to.equal("3 for 15");
  });

  it("passes a store's array as one value", () => {
    expect(mountView(atom(["a", "b"]), (items) => html`${items.length}`).textContent).to.equal("2");
  });

  it("keeps focus and typed text across renders", async () => {
    const $text = atom("");
    const host = mountView(
      $text,
      (text) => html`<input @input=${(event) => $text.set(event.target.value)}>${text}`,
    );
    host.querySelector("input").focus();
    await sendKeys({ type: "abc" });
    expect([host.textContent, document.activeElement.value]).to.eql(["abc", "abc"]);
  });

  it("drops a pending render at cleanup, and takes up the same DOM on reconnection", async () => {
    const $count = atom(1);
    const host = mountView($count, (count) => html`<b>${count}</b>`);
    const [stage, bold] = [host.parentNode, host.querySelector("b")];
    $count.set(2);
    host.remove();
    await nextTask();
    expect([bold.textContent, $count.lc]).to.eql(["1", 0]);
    stage.append(host);
    expect([[...host.children], bold.textContent]).to.eql([[bold], "2"]);
  });

  it("disconnects async directives at cleanup, and those of a view that was wiped", async () => {
    const log = [];
    const watcher = directive(
      class extends AsyncDirective {
        render() {}
        disconnected = () => log.push("off");
        reconnected = () => log.push("on");
      },
    );
    const $count = atom(1);
    const host = mountView($count, (count) => html`${watcher()}${count}`);
    host.parentNode.append(host);
    expect(log).to.eql(["off", "on"]);
    host.replaceChildren("wiped");
    $count.set(2);
    await nextTask();
    expect([log, host.textContent]).to.eql([["off", "on", "off"], "2"]);
  });

  it("leaves the fallback when the first render throws", () => {
    const errors = captureErrors();
    const host = mountView(atom(null), (user) => html`${user.name}`);
    expect([host.innerHTML, errors.length]).to.eql(["<p>fallback</p>", 1]);
  });

  it("reports a later render that throws, and goes on", async () => {
    const errors = captureErrors();
    const $user = atom({ name: "Ada" });
    const host = mountView($user, (user) => html`${user.name}`);
    $user.set(null);
    await nextTask();
    expect([host.textContent, errors.length]).to.eql(["Ada", 1]);
    $user.set({ name: "Grace" });
    await nextTask();
    expect(host.textContent).to.equal("Grace");
  });

  it("renders into a shadow root", () => {
    const tag = uniqueTag();
    define(tag, (ctx) => attachView(ctx, ctx.host.attachShadow({ mode: "open" }), [], () => html`<b>in</b>`));
    expect(mount(`<${tag}></${tag}>`).shadowRoot.textContent).to.equal("in");
  });
});
