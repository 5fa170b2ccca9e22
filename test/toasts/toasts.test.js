import { expect } from "chai";
import "skerry/elements";
import { refresh } from "skerry/live";
import { byText, expectAccessible, hover, isOnTop, parkMouse, press } from "../attachments/support.js";
import { afterTest, click, mount, nextFrame, nextTask, until } from "../support/dom.js";

const buttonOf = (toast) => toast.querySelector("[data-dismiss]");
let earlier = [];
const regions = () =>
  [...document.querySelectorAll("[aria-live][aria-atomic]")].filter((it) => !earlier.includes(it));

/** Adds a message as a swap does, and gives it once it is wired. */
async function send(host, markup) {
  host.insertAdjacentHTML("beforeend", markup);
  const toast = host.lastElementChild;
  await nextTask();
  return toast;
}

/** What was announced since the test began. A region is made at once, and filled a moment later. */
async function said() {
  await nextTask();
  await until(() => regions().every((region) => region.textContent));
  return regions().map((region) => `${region.ariaLive}: ${region.textContent}`);
}

/** Waits for longer than `host` shows a message, by watching one go from another container. */
async function outlast(host) {
  const witness = mount(
    `<sk-toasts duration="${host.duration * 3}" style="inset: 50% 50% auto auto"><p>.</p></sk-toasts>`,
  );
  await until(() => !witness.firstElementChild);
}

describe("<sk-toasts>", () => {
  beforeEach(async () => {
    await parkMouse();
    // A region that is taken out before it has spoken comes back, so those of earlier tests are only passed over.
    await new Promise((resolve) => setTimeout(resolve, 160));
    earlier = [];
    earlier = regions();
  });
  // The corner is where the helper parks the mouse.
  const mountToasts = (content = "", attributes = "") =>
    mount(`<sk-toasts style="inset: 5em auto auto 0" ${attributes}>${content}</sk-toasts>`);

  it("announces each message once, and takes no focus", async () => {
    const field = mount("<input aria-label=Name>");
    field.focus();
    const host = mountToasts(
      "<p>Saved.</p><p> </p><template>No</template><p>Sent.</p>",
      `dismiss-text="Weg"`,
    );
    await nextTask();
    const toast = await send(host, `<p data-kind="error">Failed.</p>`);
    host.parentNode.append(host);
    expect(await said()).to.eql(["polite: Saved.\nSent.", "assertive: Failed."]);
    expect([buttonOf(toast).ariaLabel, host.querySelectorAll("button").length]).to.eql(["Weg", 3]);
    await expectAccessible(host);
    await click(buttonOf(toast));
    expect([toast.isConnected, document.activeElement]).to.eql([false, field]);
  });

  it("leaves an alert that arrives later for the screen reader to say", async () => {
    const host = mountToasts(`<p role="alert">First.</p>`);
    await send(host, `<p role="alert">Second.</p>`);
    expect(await said()).to.eql(["assertive: First."]);
  });

  it("takes a message out in time, unless it is an error or has something to press", async () => {
    const host = mountToasts(
      `<p>Goes</p><p role="alert">1</p><p data-kind="error">2</p><p><a href="#">3</a></p><p><button>4</button></p>`,
      `duration="50"`,
    );
    await outlast(host);
    expect(host.textContent).to.equal("1234");
  });

  const holds = {
    "its duration is 0"(host) {
      host.duration = 0;
      return () => host.setAttribute("duration", 50);
    },
    async "it is hovered"(host) {
      await hover(host.firstElementChild);
      return parkMouse;
    },
    "it has the focus"(host) {
      buttonOf(host).focus();
      return () => buttonOf(host).blur();
    },
    "the page is hidden"() {
      Object.defineProperty(document, "hidden", { value: true, configurable: true });
      afterTest(() => delete document.hidden);
      return () => delete document.hidden;
    },
  };
  for (const [name, hold] of Object.entries(holds)) {
    it(`keeps a message while ${name}`, async () => {
      const host = mountToasts("<p>Saved.</p>", `duration="60000"`);
      const release = await hold(host);
      host.duration &&= 50;
      // Nothing happens, so there is no condition to wait for.
      await new Promise((resolve) => setTimeout(resolve, 400));
      expect(host.children.length).to.equal(1);
      await release();
      await until(() => !host.firstElementChild);
    });
  }

  it("gives the focus to the next message, and then back to where it was", async () => {
    const before = mount("<button>Before</button>");
    const host = mountToasts("<p>One</p><p>Two</p>");
    before.focus();
    await press("Tab", "Enter");
    expect(document.activeElement).to.equal(buttonOf(host));
    await press("Escape");
    expect([host.children.length, document.activeElement]).to.eql([0, before]);
  });

  it("uses a message's own dismiss button", async () => {
    const host = mountToasts("<p>Saved. <button data-dismiss>Fine</button></p>");
    expect(host.querySelectorAll("button").length).to.equal(1);
    await click(byText("Fine"));
    expect(host.children.length).to.equal(0);
  });

  it("says nothing twice after a morph or in a copy, but says what a morph changed", async () => {
    const host = mountToasts("<p>Saved.</p>");
    const toast = host.firstElementChild;
    for (const text of ["Saved.", "Deleted."]) {
      await nextTask();
      toast.replaceChildren(text);
      refresh(host);
    }
    const copy = mount(host.outerHTML);
    expect(await said()).to.eql(["polite: Saved.", "polite: Deleted."]);
    expect([host, copy].map((it) => it.querySelectorAll("button").length)).to.eql([1, 1]);
    buttonOf(copy).click();
    expect([host, copy].map((it) => it.children.length)).to.eql([1, 0]);
  });

  describe("over a modal dialog", () => {
    // With a name or a text field, the dialog itself would have something to say in Firefox.
    const openDialog = () =>
      mount("<sk-dialog open><dialog><input type=checkbox aria-label=Paid></dialog></sk-dialog>");

    it("is seen, heard and pressed, and the dialog stays", async () => {
      const host = mountToasts();
      const dialog = openDialog().firstElementChild;
      const [one, two] = [await send(host, "<p>One</p>"), await send(host, "<p>Two</p>")];
      expect(await said()).to.eql(["polite: One", "polite: Two"]);
      expect([isOnTop(one), regions()[0].parentNode]).to.eql([true, dialog]);
      await click(buttonOf(one));
      await press("Tab");
      expect(document.activeElement).to.equal(buttonOf(two));
      await press("Escape");
      await nextFrame();
      expect([one.isConnected, two.isConnected, dialog.open]).to.eql([false, false, true]);
      expect([document.activeElement.localName, dialog.querySelector("sk-toasts")]).to.eql(["input", null]);
    });

    it("announces the first alert, which screen readers miss as it enters the dialog", async () => {
      const host = mountToasts();
      openDialog();
      for (const text of ["First.", "Second."]) await send(host, `<p role="alert">${text}</p>`);
      expect(await said()).to.eql(["assertive: First."]);
    });

    it("is not doubled by a morph that sends it again", async () => {
      const host = mountToasts("<p>Saved.</p>");
      const around = openDialog();
      await until(() => around.querySelector("[data-toast]"));
      host.removeAttribute("data-toasts");
      await send(host, "<p>Saved.</p>");
      expect(await said()).to.eql(["polite: Saved."]);
      expect(document.querySelectorAll("[data-toast]").length).to.equal(1);
    });

    const ends = {
      closes: (around) => around.firstElementChild.close(),
      "is removed": (around) => around.remove(),
      "is emptied": (around) => around.firstElementChild.replaceChildren(),
      "is replaced": (around) => around.replaceWith(around.cloneNode(true)),
      "has another over it": openDialog,
    };
    for (const [name, end] of Object.entries(ends)) {
      it(`outlives a dialog that ${name}`, async () => {
        const toast = mountToasts("<p>Saved.</p>", `duration="0"`).firstElementChild;
        const around = openDialog();
        await until(() => around.contains(toast));
        end(around);
        await nextFrame();
        await until(() => isOnTop(toast));
        await until(() => regions().some((region) => region.textContent === "Saved."));
        expect(document.querySelectorAll("[data-toast]").length).to.equal(1);
      });
    }

    it("follows a dialog in a shadow root", async () => {
      const toast = mountToasts("<p>Saved.</p>", `duration="0"`).firstElementChild;
      const { shadowRoot } = mount(
        `<div><template shadowrootmode="open"><dialog><input></dialog></template></div>`,
      );
      shadowRoot.firstElementChild.showModal();
      await until(() => shadowRoot.contains(toast));
      shadowRoot.firstElementChild.close();
      await until(() => document.contains(toast));
    });
  });
});
