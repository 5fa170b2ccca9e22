const aliases = { Space: " ", ControlOrMeta: process.platform === "darwin" ? "Meta" : "Control" };

/** Playwright's keyboard, chords such as `Shift+Tab` included, from a driver's. */
function keyboardOf({ keyboard, focusPage }) {
  const down = (key) => keyboard.down(aliases[key] ?? key);
  async function up(key) {
    await keyboard.up(aliases[key] ?? key);
    // Tab can take focus to the browser's own toolbar, where later tests could not get it back.
    if (key === "Tab") await focusPage?.();
  }
  async function press(chord) {
    const keys = chord.split(/(?<=.)\+(?=.)/);
    for (const key of keys) await down(key);
    for (const key of keys.reverse()) await up(key);
  }
  return { press, down, up, type: keyboard.type };
}

/** Playwright's mouse, which may release a button that is not held, from a driver's `move`, `down` and `up`. */
function mouseOf(mouse) {
  const held = new Set();
  return {
    move: mouse.move,
    click: (x, y, { button = "left" }) => mouse.click(x, y, button),
    async down({ button = "left" }) {
      held.add(button);
      await mouse.down(button);
    },
    async up({ button = "left" }) {
      if (held.delete(button)) await mouse.up(button);
    },
  };
}

/**
 * A @web/test-runner launcher for a browser that Playwright cannot drive. `start` gives a driver with
 * `open(url)`, `resize(size)`, `keyboard`, `mouse`, `stop` and perhaps `focusPage`. Each test file gets a new page.
 */
export function launcher(name, start) {
  const urls = new Map();
  let started;
  let page;

  return {
    name,
    // The runner's commands choose by this name how to talk to the page.
    type: "playwright",
    async startSession(id, url) {
      started ??= start();
      const driver = await started;
      page = {
        keyboard: keyboardOf(driver),
        mouse: mouseOf(driver.mouse),
        setViewportSize: driver.resize,
      };
      urls.set(id, url);
      await driver.open(url);
    },
    async stopSession(id) {
      urls.delete(id);
      return {};
    },
    isActive: (id) => urls.has(id),
    getBrowserUrl: (id) => urls.get(id),
    getPage: () => page,
    stop: () =>
      started?.then(
        (driver) => driver.stop(),
        () => {},
      ),
  };
}
