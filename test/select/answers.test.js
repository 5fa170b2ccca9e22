// The answers of servers that were written for Select2, Tom Select and Django REST framework.
import { sendMouse } from "@web/test-runner-commands";
import { expect } from "chai";
import { press, type } from "../attachments/support.js";
import { captureConsole, centre, click, nextFrame, until } from "../support/dom.js";
import { formWith, holdRequests, oneChoice, setUp } from "./support.js";

const own = `<option value="">---------</option><option value="1" selected>Bergen</option>`;
const results = (...labels) => labels.map((text) => ({ id: text.toLowerCase(), text }));

/** A select with `src`, in which "o" has been typed. */
async function search({ attributes = "", ...options } = {}) {
  const requests = holdRequests();
  const it = setUp(formWith(attributes, own), { src: "/ports", ...options });
  await click(it.input);
  await type("o");
  /** Answers a request, counted from 0, and waits until that shows or the next is made. */
  async function answer(index, body) {
    (await until(() => requests[index])).answer(body);
    await until(() => it.message() !== "Loading…" || requests[index + 1]);
  }
  return Object.assign(it, { requests, answer });
}

describe("attachSelect reads a result", () => {
  const formats = {
    "of Select2's with a value of the application's": { results: [{ id: 7, text: "Oban", value: 250 }] },
    "of Select2's with a value and a label": { results: [{ id: 7, text: "Oban", value: 250, label: "New" }] },
    "of Select2's in a bare list": [{ id: 7, text: "Oban", value: 250 }],
    "with a number of children": { results: [{ id: 7, text: "Oban", children: 2 }] },
    "of Tom Select's": [{ value: 7, text: "Oban" }],
    "of ours with an id and a text": [{ value: 7, label: "Oban", id: 250, text: "A port in Argyll" }],
  };
  for (const [name, body] of Object.entries(formats)) {
    it(name, async () => {
      const it = await search();
      await it.answer(0, body);
      await press("Enter");
      expect([it.values(), it.input.value]).to.deep.equal([["7"], "Oban"]);
    });
  }

  it("that is plain text, or in a disabled group", async () => {
    const it = await search();
    await it.answer(0, { results: [{ text: "Closed", disabled: true, children: results("Odda") }, "Oban"] });
    await press("Enter");
    expect(it.values()).to.deep.equal(["Oban"]);
  });

  it("with a description, and puts its other plain members on the option", async () => {
    const it = await search();
    const members = {
      description: "<i>Argyll",
      value: 250,
      unit_price: 0,
      openNow: false,
      "post-code": "PA34",
    };
    const unfit = { pier: {}, none: null, "a b": 1, "hx-on": "x", created: "2020", fetched: 1 };
    await it.answer(0, { results: [{ id: 7, text: "Oban", title: "A port", ...members, ...unfit }] });
    const row = it.root.querySelector("[role=option]");
    expect([row.querySelector("[data-description]").textContent, row.title]).to.deep.equal([
      "<i>Argyll",
      "A port",
    ]);
    await press("Enter");
    const { pier, none, hxOn, ...data } = it.select.selectedOptions[0].dataset;
    expect([pier, none, hxOn, it.input.value]).to.deep.equal([undefined, undefined, undefined, "Oban"]);
    expect(data).to.include({
      value: "250",
      unit_price: "0",
      openNow: "false",
      postCode: "PA34",
      created: "2020",
    });
  });

  it("for an option that the server printed, which gets its data and outlasts a reset", async () => {
    const it = await search();
    await it.answer(0, [{ id: 1, text: "Bergen", zip: 5003, created: "1070" }]);
    await press("Enter");
    it.root.reset();
    await nextFrame();
    expect([it.select.length, it.select.options[1].dataset.zip]).to.deep.equal([2, "5003"]);
  });
});

describe("attachSelect asks for further pages", () => {
  const ways = {
    Select2: [{ pagination: { more: true } }, "/ports?q=o&page=2"],
    "django-select2": [{ more: true }, "/ports?q=o&page=2"],
    "Django REST framework": [{ next: `${origin}/ports?cursor=cD0y&q=o` }, "/ports?cursor=cD0y&q=o"],
    "Symfony UX": [{ next_page: "/ports?query=o&page=2" }, "/ports?query=o&page=2"],
  };
  for (const [name, [sign, address]] of Object.entries(ways)) {
    it(`as ${name} names them, when the first is too short to scroll`, async () => {
      const it = await search();
      await it.answer(0, { results: results("Oban"), ...sign });
      await it.answer(1, { results: results("Oslo"), next: null });
      expect(it.requests.map(({ url }) => url.href)).to.deep.equal([`${origin}/ports?q=o`, origin + address]);
      expect([it.offered(), it.message(), it.active()]).to.deep.equal([["Oban", "Oslo"], "", "Oban"]);
    });
  }

  it("but not from another origin", async () => {
    const warnings = captureConsole("warn");
    const it = await search();
    await it.answer(0, { results: results("Oban"), next: "https://ports.invalid/?page=2" });
    await press("ArrowDown");
    expect([it.offered(), it.message(), it.requests.length]).to.deep.equal([
      ["Oban"],
      "Scroll or type for more results",
      1,
    ]);
    expect(warnings.join()).to.contain("https://ports.invalid/?page=2, is on another origin");
  });

  it("but not for ever, when each is empty", async () => {
    const it = await search();
    for (let page = 0; page < 30; page++) await it.answer(page, { results: [], more: true });
    await nextFrame();
    expect(it.requests).to.have.length(30);
  });
});

describe("attachSelect's Enter before the answer", () => {
  for (const [name, body, value] of [
    ["chooses the only result", results("Oban"), "oban"],
    ["chooses the one that the text names", results("Oban", "O"), "o"],
    ["chooses none of several", results("Oban", "Oslo")],
    ["chooses none that is disabled", [{ id: 7, text: "Oban", disabled: true }]],
    ["chooses none while there are more pages", { results: results("Oban"), more: true }],
  ]) {
    it(name, async () => {
      const it = await search();
      await press("Enter");
      await it.answer(0, body);
      expect([it.values(), it.events, it.isOpen(), it.posts]).to.deep.equal(
        value ? [[value], oneChoice, false, []] : [["1"], [], true, []],
      );
    });
  }
});

describe("attachSelect's list under the pointer", () => {
  it("chooses the result that was pressed, though an answer replaced it before the release", async () => {
    const it = await search();
    await it.answer(0, results("Oban"));
    await type("s");
    await sendMouse({ type: "move", position: centre(it.row("Oban")) });
    await sendMouse({ type: "down" });
    await it.answer(1, results("Oslo"));
    await sendMouse({ type: "up" });
    expect(it.values()).to.deep.equal(["oban"]);
  });
});
