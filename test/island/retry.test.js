import { expect } from "chai";
import { configure } from "skerry/island";
import { mount, until } from "../support/dom.js";
import { collect, failures } from "./support.js";

// Each engine words a failed request differently, and only that tells it from a module that throws.
describe("a failed import", () => {
  before(() => configure({ retries: 1, retryDelay: 1 }));

  async function failureOf(path) {
    failures();
    const details = collect("island:error", ({ detail }) => detail);
    mount(`<is-land import="${path}"></is-land>`);
    return until(() => details[0]);
  }

  it("is taken for a request to retry when the file is missing", async () => {
    const { error, url } = await failureOf("/missing.js");
    expect(url).to.equal(`${location.origin}/missing.js`);
    expect(error.message).to.equal(`<is-land> import="/missing.js": could not fetch ${url}`);
  });

  it("is final when the module throws a TypeError of its own", async () => {
    const { error, url } = await failureOf("/test/island/fixtures/throws.js");
    expect([url, error.cause.message, window.runs]).to.eql([undefined, "Failed to fetch", 1]);
  });
});
