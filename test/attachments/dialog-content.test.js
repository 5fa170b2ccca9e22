// A dialog whose content is long, changes, or leads elsewhere, and one that takes another's place.
import morphPlugin from "@alpinejs/morph";
import Alpine from "alpinejs";
import { expect } from "chai";
import { Idiomorph } from "idiomorph";
import morphdom from "morphdom";
import { announce } from "skerry/attachments";
import "skerry/elements";
import { refresh } from "skerry/live";
import { afterTest, click, mount, nextFrame, until } from "../support/dom.js";
import { byText, focusedText, press } from "./support.js";

const settle = () => nextFrame().then(nextFrame);
const isLocked = () => getComputedStyle(document.body).overflow === "hidden";

async function open(inside, attributes = "") {
  const page =
    mount(`<div><sk-dialog ${attributes}><button>Open</button><dialog>${inside}</dialog></sk-dialog>
    <h2 id="fares">Fares</h2><button>After</button></div>`);
  await click(byText("Open"));
  await settle();
  return page.querySelector("dialog");
}

describe("a dialog of long text", () => {
  const text = `<h2>Terms</h2><p style="height: 200vh">Long</p><button>Agree</button>`;
  const layouts = {
    "that scrolls itself": text,
    "in a box that scrolls": `<div style="max-height: 50vh; overflow: auto">${text}</div>`,
  };
  for (const [name, inside] of Object.entries(layouts)) {
    it(`${name} starts at the top, each time, with its button one Tab away`, async () => {
      const dialog = await open(inside);
      for (const _round of [1, 2]) {
        // Some browsers start at a box that scrolls by themselves.
        expect(focusedText()).to.match(/^Terms/);
        expect([dialog.scrollTop, dialog.firstChild.scrollTop]).to.eql([0, 0]);
        await press("Tab");
        expect(focusedText()).to.equal("Agree");
        await press("Escape", "Enter");
      }
    });
  }

  it("starts at the top when a script or an invoker opens it", async () => {
    const dialog = mount(`<sk-dialog><dialog>${text}</dialog></sk-dialog>`).firstChild;
    dialog.showModal();
    await until(() => focusedText() === "Terms" && !dialog.scrollTop);
  });

  it("obeys autofocus", async () => {
    await open(text.replace("<button", "<button autofocus"));
    expect(focusedText()).to.equal("Agree");
  });
});

describe("a dialog whose content is swapped", () => {
  for (const [name, left] of Object.entries({
    nothing: "",
    "empty wrappers": "\n<div> <!-- done --></div>",
  })) {
    it(`closes when ${name} is left`, async () => {
      const dialog = await open("<button>Save</button>");
      dialog.innerHTML = left;
      announce("Saved");
      await until(() => !dialog.open);
      expect([focusedText(), isLocked()]).to.eql(["Open", false]);
    });
  }

  for (const first of ["", "Loading…"]) {
    it(`waits with "${first}" for its content, and then focuses that`, async () => {
      const dialog = await open(first);
      expect(dialog.open).to.equal(true);
      dialog.innerHTML = "<h2>Edit</h2><button>Save</button>";
      await until(() => document.activeElement.localName === "button" && focusedText() === "Save");
    });
  }

  it("stays open when the click that opens it also clears it", async () => {
    const host = mount(
      `<sk-dialog onclick="this.lastChild.replaceChildren()"><button>Open</button><dialog>Old</dialog></sk-dialog>`,
    );
    await click(host.firstChild);
    await settle();
    expect(host.open).to.equal(true);
  });
});

describe("a dialog that takes another's place", () => {
  const sent = `<sk-dialog open><dialog><button>Save</button></dialog></sk-dialog>`;
  const swaps = {
    "after it is gone": (frame) => Object.assign(frame, { innerHTML: sent }),
    "before it is gone": (frame) => {
      frame.insertAdjacentHTML("beforeend", sent);
      frame.firstChild.remove();
    },
    "by opening as that closes": (frame) => {
      const old = frame.querySelector("[open]");
      frame.insertAdjacentHTML("beforeend", sent);
      old.open = false;
    },
  };
  for (const [name, swap] of Object.entries(swaps)) {
    it(`keeps the opener: ${name}`, async () => {
      const frame = mount(`<div><button>Other</button><button>Edit</button><div></div></div>`).lastChild;
      await click(byText("Edit"));
      frame.innerHTML = sent;
      for (const _round of [1, 2]) {
        await settle();
        swap(frame);
      }
      await settle();
      await press("Escape");
      await until(() => focusedText() === "Edit" && !isLocked());
    });
  }

  it("gives the focus to its own trigger, which replaced the opener", async () => {
    const page = mount(
      `<div><button>Other</button>${sent.replace(" open>", "><button>Edit</button>")}</div>`,
    );
    await click(byText("Edit"));
    page.lastChild.outerHTML = sent.replace(" open>", " open><button>Edit again</button>");
    await press("Escape");
    expect(focusedText()).to.equal("Edit again");
  });
});

describe("a dialog whose opener's row is deleted", () => {
  const row = (n) =>
    `<tr><td><sk-dialog><button>Delete ${n}</button><dialog><button>Yes</button></dialog></sk-dialog>`;
  const deletions = {
    "while it is open": (tr) => tr.remove(),
    "after it has closed": (tr) => press("Escape").then(() => tr.remove()),
    "by a swap of all rows": (tr, left) =>
      Object.assign(tr.parentNode, { innerHTML: left.map(row).join("") }),
  };
  for (const [when, remove] of Object.entries(deletions)) {
    for (const [gone, heir] of [
      [2, 3],
      [3, 2],
    ]) {
      it(`gives the focus from row ${gone} to row ${heir}: ${when}`, async () => {
        mount(`<table>${[1, 2, 3].map(row).join("")}</table>`);
        await click(byText(`Delete ${gone}`));
        await remove(byText(`Delete ${gone}`).closest("tr"), [1, heir]);
        await until(() => focusedText() === `Delete ${heir}`);
      });
    }
  }
});

describe("a link in a dialog", () => {
  beforeEach(() => {
    const { href } = location;
    afterTest(() => history.replaceState(null, "", href));
  });

  it("closes it on the way to a place outside, from where Tab goes on", async () => {
    const dialog = await open(`<a href="#fares">See</a>`);
    await press("Enter");
    await settle();
    expect([dialog.open, location.hash, isLocked()]).to.eql([false, "#fares", false]);
    await press("Tab");
    expect(focusedText()).to.equal("After");
  });

  for (const [name, link] of Object.entries({
    "leads to a place inside": `<a href="#inner">See</a><p id="inner">Here</p>`,
    "leads nowhere": `<a href="#">See</a>`,
    "is prevented": `<a href="#fares" onclick="return false">See</a>`,
  })) {
    it(`leaves it open if it ${name}`, async () => {
      const dialog = await open(link);
      await click(byText("See"));
      expect(dialog.open).to.equal(true);
    });
  }
});

describe("an open dialog in a morph", () => {
  window.Alpine = Alpine;
  Alpine.plugin(morphPlugin);
  const morphs = { Alpine: Alpine.morph, morphdom, Idiomorph: Idiomorph.morph };
  for (const [library, morph] of Object.entries(morphs)) {
    for (const modal of [true, false]) {
      it(`by ${library} stays open with modal=${modal}, keeps the focus, and tells of no close`, async () => {
        const html = `<main><sk-dialog modal="${modal}"><button>Open</button>
          <dialog aria-label="Boat"><input><input id="name"></dialog></sk-dialog></main>`;
        const main = mount(html);
        const dialog = main.querySelector("dialog");
        let closes = 0;
        dialog.addEventListener("close", () => closes++);
        await click(byText("Open"));
        await press("Tab");
        for (const _round of [1, 2]) {
          morph(main, html);
          refresh(main);
          await settle();
          expect([dialog.open, dialog.matches(":modal"), document.activeElement.id, closes]).to.eql([
            true,
            modal,
            "name",
            0,
          ]);
        }
        dialog.close();
        await until(() => focusedText() === "Open");
      });
    }
  }
});
