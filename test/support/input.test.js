// Every other test trusts that keys and the mouse act alike in each browser.
import { resetMouse, sendKeys, sendMouse, setViewport } from "@web/test-runner-commands";
import { expect } from "chai";
import { centre, click, mount, nextFrame, until } from "./dom.js";

function record(target, types, describe) {
  const seen = [];
  for (const type of types) target.addEventListener(type, (event) => seen.push(describe(event)));
  return seen;
}

describe("the browser under test", () => {
  it("has a focused window", () => {
    const button = mount("<button>Go</button>");
    const seen = record(button, ["focus"], (event) => event.type);
    button.focus();
    expect(seen).to.eql(["focus"]);
    expect(document.hasFocus()).to.equal(true);
    expect(button.matches(":focus")).to.equal(true);
  });

  it("types text", async () => {
    const input = mount("<input>");
    input.focus();
    await sendKeys({ type: "Hello, café 1+1!" });
    expect(input.value).to.equal("Hello, café 1+1!");
  });

  it("presses named keys", async () => {
    const input = mount("<input>");
    const keys = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Home", "End", "PageUp", "PageDown"];
    keys.push("Enter", "Escape", "Backspace", "Delete", "F2", "a", "A", "*", "+");
    const seen = record(input, ["keydown"], (event) => event.key);
    input.focus();
    for (const press of [...keys, "Space"]) await sendKeys({ press });
    expect(seen.filter((key) => key !== "Shift")).to.eql([...keys, " "]);
  });

  it("presses chords, and lets go of the modifier", async () => {
    const input = mount("<input>");
    const flags = ["shiftKey", "ctrlKey", "altKey", "metaKey"];
    const seen = [];
    input.addEventListener("keydown", (event) => {
      if (event.key === "ArrowDown") seen.push(flags.filter((flag) => event[flag]).join());
    });
    input.focus();
    for (const held of ["Shift+", "Control+", "Alt+", "Meta+", "Control+Shift+", ""]) {
      await sendKeys({ press: `${held}ArrowDown` });
    }
    expect(seen).to.eql([...flags, "shiftKey,ctrlKey", ""]);
  });

  it("moves focus with Tab and Shift+Tab", async () => {
    const [button, link] = mount('<p><button>One</button> <a href="#two">Two</a></p>').children;
    button.focus();
    const seen = record(link, ["keydown"], (event) => event.code);
    await sendKeys({ press: "Tab" });
    expect(document.activeElement).to.equal(link);
    await sendKeys({ press: "Shift+Tab" });
    expect(document.activeElement).to.equal(button);
    expect(seen).to.eql(["ShiftLeft", "Tab"]);
  });

  it("gets keys again after Tab has left the page", async () => {
    const input = mount("<input>");
    const seen = record(input, ["input"], (event) => event.data);
    for (const press of ["Tab", "Shift+Tab"]) {
      input.focus();
      await sendKeys({ press });
      await nextFrame();
      input.focus();
      await sendKeys({ type: "a" });
    }
    expect(seen).to.eql(["a", "a"]);
    expect(document.hasFocus()).to.equal(true);
  });

  it("activates a button with Enter, Space and the mouse", async () => {
    const button = mount("<button>Go</button>");
    const seen = record(button, ["click"], (event) => event.isTrusted);
    button.focus();
    await sendKeys({ press: "Enter" });
    await sendKeys({ press: "Space" });
    for (let count = 0; count < 3; count++) await click(button);
    expect(seen).to.eql([true, true, true, true, true]);
  });

  it("closes a modal dialog with Escape", async () => {
    const dialog = mount("<dialog><button>Go</button></dialog>");
    dialog.showModal();
    await sendKeys({ press: "Escape" });
    await until(() => !dialog.open);
  });

  it("hovers and drags", async () => {
    const row = mount('<p><button id="from">From</button> <button id="to">To</button></p>');
    const [from, to] = row.children;
    await resetMouse();
    const seen = record(row, ["pointerdown", "pointerup"], (event) => `${event.type} ${event.target.id}`);
    await sendMouse({ type: "move", position: centre(from) });
    await until(() => from.matches(":hover"));
    await sendMouse({ type: "down" });
    await sendMouse({ type: "move", position: centre(to) });
    await sendMouse({ type: "up" });
    expect(seen).to.eql(["pointerdown from", "pointerup to"]);
    await resetMouse();
    await until(() => !to.matches(":hover"));
  });

  it("has scrollbars that take up room", () => {
    const box = mount('<div style="overflow: scroll; width: 100px; height: 100px"></div>');
    expect(box.clientWidth).to.be.below(100);
  });

  it("resizes the viewport", async () => {
    for (const size of [
      { width: 500, height: 400 },
      { width: 800, height: 600 },
    ]) {
      await setViewport(size);
      await until(() => innerWidth === size.width && innerHeight === size.height);
    }
  });
});
