// Tabs in a row that scrolls, and tabs that share a panel.
import { expect } from "chai";
import "skerry/elements/tabs";
import { click, mount, nextFrame, until } from "../support/dom.js";
import { byText, press } from "./support.js";

const days = Array.from({ length: 12 }, (_, index) => `Day ${index}`);
const tabs = (style, attributes = "") => `<sk-tabs selected="9" style="display: block">
  <div ${attributes} style="display: flex; overflow: auto; ${style}">
    ${days.map((day) => `<button style="flex: none; width: 80px; height: 30px">${day}</button>`).join("")}
  </div>${days.map(() => "<p hidden>Times</p>").join("")}</sk-tabs>`;

function isInRow(text) {
  const [tab, row] = [byText(text), byText(text).parentElement].map((it) => it.getBoundingClientRect());
  return (
    tab.left > row.left - 1 &&
    tab.right < row.right + 1 &&
    tab.top > row.top - 1 &&
    tab.bottom < row.bottom + 1
  );
}

describe("the selected tab in a row that scrolls", () => {
  const rows = {
    "left to right": ["width: 200px"],
    "right to left": ["width: 200px", `dir="rtl"`],
    downwards: ["height: 90px; flex-direction: column", `aria-orientation="vertical"`],
  };
  for (const [name, row] of Object.entries(rows)) {
    it(`is in sight, and the page is not scrolled: ${name}`, async () => {
      scrollTo(0, 0);
      const page = mount(`<div style="padding-top: 200vh">${tabs(...row)}</div>`);
      await until(() => isInRow("Day 9"));
      page.firstChild.selected = 0;
      await until(() => isInRow("Day 0"));
      expect(scrollY).to.equal(0);
    });
  }

  it("is in sight once what hid the tabs opens", async () => {
    const page = mount(`<div hidden>${tabs("width: 200px")}</div>`);
    await nextFrame();
    page.hidden = false;
    await until(() => isInRow("Day 9"));
  });
});

describe("tabs that share a panel, which their click fills", () => {
  it("are clicked once by an arrow key, and once by the mouse", async () => {
    const tab = (text) =>
      `<button aria-controls="shared" onclick="shared.append(' ${text}')">${text}</button>`;
    mount(`<sk-tabs><div>${tab("Times")}${tab("Fares")}</div><p id="shared">Loaded:</p></sk-tabs>`);
    byText("Times").focus();
    await press("ArrowRight", "End");
    await click(byText("Times"));
    expect(document.getElementById("shared").textContent).to.equal("Loaded: Fares Times");
  });
});
