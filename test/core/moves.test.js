import { expect } from "chai";
import { atom } from "nanostores";
import { define } from "skerry";
import { attachFormControl, formAssociated } from "skerry/attachments";
import { mount, uniqueTag } from "../support/dom.js";

/** A form control whose cleanup sets a reflected prop, first in a form. */
function mountControl() {
  const tag = uniqueTag();
  const log = [];
  define(tag)
    .withMixin(formAssociated)
    .withProps((p) => ({ busy: p.boolean() }))
    .setup((ctx) => {
      log.push("setup");
      ctx.onCleanup(() => log.push("last cleanup"));
      attachFormControl(ctx, ctx.host, atom("Oban"));
      ctx.props.$busy.set(true);
      ctx.onCleanup(() => ctx.props.$busy.set(false));
    });
  const form = mount(`<form><${tag} name="port"></${tag}><p></p></form>`);
  return { form, host: form.firstChild, log };
}

describe("a component whose cleanup sets a prop", () => {
  it("is cleaned up whole before it starts at its new place", () => {
    const { form, host, log } = mountControl();
    form.append(host);
    expect([log, host.busy]).to.eql([["setup", "last cleanup", "setup"], true]);
  });

  it("still posts its value after a move within its form", () => {
    const { form, host } = mountControl();
    form.append(host);
    expect([...new FormData(form)]).to.eql([["port", "Oban"]]);
  });

  it("stays stopped when it is removed", () => {
    const { host, log } = mountControl();
    host.remove();
    expect([log, host.busy]).to.eql([["setup", "last cleanup"], false]);
  });
});
