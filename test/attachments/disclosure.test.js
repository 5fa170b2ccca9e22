import { expect } from "chai";
import { atom } from "nanostores";
import { attachDisclosure } from "skerry/attachments";
import { afterTest, click, mount, until } from "../support/dom.js";
import { createCtx, expectAccessible, focusedText, press } from "./support.js";

const closed = `<button>More</button><div hidden><a href="/terms" id="terms">Terms</a></div>`;

function setUp(markup = closed, options = {}) {
  const root = mount(`<form>${markup}<button type="button">After</button></form>`);
  const [button, panel] = root.children;
  const ctx = createCtx();
  return { root, button, panel, ctx, ...attachDisclosure(ctx, button, panel, options) };
}

describe("disclosure", () => {
  for (const key of ["Enter", "Space"]) {
    for (const control of ["<button>More</button>", "<span>More</span>", `<a href="/more">More</a>`]) {
      it(`opens and closes with ${key} on ${control}`, async () => {
        const { root, button, panel, $open } = setUp(`${control}<div hidden>Text</div>`);
        await expectAccessible(root);
        button.focus();
        await press(key);
        expect([$open.get(), button.ariaExpanded, panel.hidden]).to.deep.equal([true, "true", false]);
        await expectAccessible(root);
        await press(key);
        expect([$open.get(), button.ariaExpanded, panel.offsetHeight]).to.deep.equal([false, "false", 0]);
      });
    }
  }

  it("lets Tab into the panel only while it is open", async () => {
    const { button } = setUp();
    button.focus();
    await press("Tab");
    expect(focusedText()).to.equal("After");
    await click(button);
    await press("Tab");
    expect(focusedText()).to.equal("Terms");
  });

  it("points aria-controls at the panel, and keeps a list that the server set", () => {
    const { button, panel } = setUp();
    expect(document.getElementById(button.getAttribute("aria-controls")) === panel).to.equal(true);
    const other = setUp(`<button aria-controls="a b">More</button><div id="b"></div>`);
    expect(other.button.getAttribute("aria-controls")).to.equal("a b");
  });

  it("starts from the markup, unless it is given an atom", () => {
    const starts = [
      setUp(),
      setUp("<button>More</button><div>Text</div>"),
      setUp(`<button aria-expanded="false">More</button><div>Text</div>`),
      setUp(closed, { $open: atom(true) }),
    ];
    expect(starts.map(({ panel }) => !panel.hidden)).to.deep.equal([false, true, false, true]);
  });

  it("stays open when the person is already in the panel", () => {
    const root = mount(`<div><button aria-expanded="false">More</button><div><input></div></div>`);
    root.querySelector("input").focus();
    expect(attachDisclosure(createCtx(), ...root.children).$open.get()).to.equal(true);
  });

  it("opens when the browser finds something in it, or else hides it plainly", async () => {
    const { button, panel, $open } = setUp();
    expect(panel.getAttribute("hidden")).to.equal("until-found");
    if (!("onbeforematch" in panel)) return expect(getComputedStyle(panel).display).to.equal("none");
    // A link to a fragment reveals in the same way as find-in-page, which no driver can start.
    const { href } = location;
    afterTest(() => history.replaceState(null, "", href));
    location.replace("#terms");
    await until(() => $open.get());
    expect([button.ariaExpanded, panel.hidden]).to.deep.equal(["true", false]);
  });

  it("hides an inline panel, which until-found cannot", () => {
    const { panel } = setUp("<button>More</button><span hidden>Text</span>");
    expect(panel.offsetWidth).to.equal(0);
  });

  it("takes the focus out of a panel that the atom closes", () => {
    const { panel, $open } = setUp(closed, { $open: atom(true) });
    panel.firstChild.focus();
    $open.set(false);
    expect(focusedText()).to.equal("More");
  });

  it("ignores a button that is aria-disabled", async () => {
    const { button, $open } = setUp(`<button aria-disabled="true">More</button><div hidden>Text</div>`);
    await click(button);
    expect($open.get()).to.equal(false);
  });

  it("puts its state back after a morph, and stops at cleanup", async () => {
    const { ctx, button, panel, $open } = setUp(closed.replace("<button", `<button type="button"`));
    await click(button);
    button.removeAttribute("aria-expanded");
    panel.hidden = true;
    ctx.rerun();
    expect([button.ariaExpanded, panel.hidden]).to.deep.equal(["true", false]);
    ctx.dispose();
    await click(button);
    expect([$open.get(), $open.lc]).to.deep.equal([true, 0]);
  });

  it("names a missing part", () => {
    const button = mount("<button>More</button>");
    expect(() => attachDisclosure(createCtx(), button, null)).to.throw(
      "expected the panel element, found null",
    );
    expect(() => attachDisclosure(createCtx(), null, button)).to.throw("expected the button element");
  });
});
