import "skerry/island";
import { expect } from "chai";
import { define } from "skerry";
import { createContext } from "skerry/context";
import { mount, uniqueTag, until } from "../support/dom.js";

describe("context across islands", () => {
  const theme = createContext("theme");
  const [provider, consumer] = [uniqueTag(), uniqueTag()];
  define(provider, (ctx) => theme.provide(ctx, ctx.host.title));
  define(consumer)
    .withContexts({ theme })
    .setup((ctx) => ctx.host.replaceChildren(ctx.contexts.theme));

  const island = (inside) => `<is-land on:interaction="wake">${inside}</is-land>`;
  const wake = (element) => element.dispatchEvent(new Event("wake"));

  it("reaches each island as it starts", async () => {
    const page = mount(
      `<${provider} title="dark">${island(`<${consumer}>-</${consumer}>`).repeat(2)}</${provider}>`,
    );
    await until(() => wake(page.lastChild) && page.lastChild.hasAttribute("ready"));
    await until(() => page.textContent === "-dark");
    await until(() => wake(page.firstChild) && page.firstChild.hasAttribute("ready"));
    await until(() => page.textContent === "darkdark");
  });

  it("gives the value of a provider in the same island, not of one that started earlier", async () => {
    const inside = `<${provider} title="near"><${consumer}></${consumer}></${provider}>`;
    const page = mount(`<${provider} title="far">${island(inside)}</${provider}>`);
    await until(() => wake(page.firstChild) && page.textContent);
    expect(page.textContent).to.equal("near");
  });
});
