import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { freePort } from "../../scripts/free-port.js";
import { findExecutable } from "./executable.js";

/** WebDriver's code points for the keys that print no character. */
const keyCodes = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE007",
  "\n": "\uE007",
  Shift: "\uE008",
  Control: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  PageUp: "\uE00E",
  PageDown: "\uE00F",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Insert: "\uE016",
  Delete: "\uE017",
  ...Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`F${n + 1}`, String.fromCharCode(0xe031 + n)])),
  Meta: "\uE03D",
};
const buttons = { left: 0, middle: 1, right: 2 };

/** Starts a process that ends, with its children, when this one does. */
function startProcess(command, args, options) {
  const child = spawn(command, args, { stdio: "ignore", detached: true, ...options });
  const stop = () => process.kill(-child.pid);
  process.once("exit", stop);
  child.once("exit", () => process.off("exit", stop));
  child.unref();
  return child;
}

/** WebKitGTK has no headless mode, so it gets a display of its own. */
async function startDisplay() {
  const args = ["-displayfd", "1", "-screen", "0", "1920x1200x24", "-nolisten", "tcp"];
  const { stdout } = startProcess(findExecutable("XVFB_PATH", ["Xvfb"]), args, {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await once(stdout, "data");
  stdout.unref();
  return `:${Number(number)}`;
}

/** Starts WebKitWebDriver, and gives a function that sends it a command. */
async function startWebDriver(display) {
  const executable = findExecutable("WEBKIT_DRIVER_PATH", ["WebKitWebDriver"]);
  const env = {
    ...process.env,
    DISPLAY: display,
    GDK_BACKEND: "x11",
    XDG_CONFIG_DIRS: import.meta.dirname,
    NO_AT_BRIDGE: "1",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  const port = await freePort();
  const driver = startProcess(executable, [`--port=${port}`, "--host=127.0.0.1"], { env });

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver ${path}: ${value.error} ${value.message}`);
    return value;
  }

  while (!(await send("GET", "/status").catch(() => false))) {
    if (driver.exitCode !== null) throw new Error(`WebKitWebDriver ended with ${driver.exitCode}`);
    await delay(100);
  }
  return send;
}

/** Starts WebKitGTK's MiniBrowser, as a driver for `launcher`. */
export async function startWebKit() {
  // A signal that is not handled skips the "exit" listeners, and would leave the browser running.
  for (const signal of ["SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit(1));
  const display = await startDisplay();
  const send = await startWebDriver(display);
  const { sessionId } = await send("POST", "/session", { capabilities: {} });
  // With no window manager on the display, nothing else gives the window focus.
  const focusWindow = ["search", "--sync", "--onlyvisible", "--class", "MiniBrowser", "windowfocus"];
  execFileSync(findExecutable("XDOTOOL_PATH", ["xdotool"]), focusWindow, {
    env: { DISPLAY: display },
    timeout: 60_000,
  });

  const post = (path, body) => send("POST", `/session/${sessionId}/${path}`, body);
  const evaluate = (script) => post("execute/sync", { script, args: [] });

  async function perform(type, actions) {
    await post("actions", { actions: [{ type, id: type, actions }] });
    // The driver answers so soon that a test could go on before the zero timers that its input has set.
    await post("execute/async", { script: "setTimeout(arguments[0])", args: [] });
  }
  const key = (type, name) => ({ type, value: keyCodes[name] ?? name });
  const moveTo = (x, y) => ({ type: "pointerMove", x, y, duration: 0 });
  const button = (type, name) => ({ type, button: buttons[name] });

  async function resize({ width, height }) {
    const [across, down] = await evaluate("return [outerWidth - innerWidth, outerHeight - innerHeight]");
    await post("window/rect", { width: width + across, height: height + down });
  }

  return {
    async open(url) {
      await send("DELETE", `/session/${sessionId}/actions`);
      await post("url", { url: "about:blank" });
      await resize({ width: 800, height: 600 });
      await post("url", { url });
    },
    resize,
    keyboard: {
      down: (name) => perform("key", [key("keyDown", name)]),
      up: (name) => perform("key", [key("keyUp", name)]),
      type: (text) =>
        perform(
          "key",
          [...text].flatMap((character) => [key("keyDown", character), key("keyUp", character)]),
        ),
    },
    mouse: {
      move: (x, y) => perform("pointer", [moveTo(x, y)]),
      click: (x, y, name) =>
        perform("pointer", [moveTo(x, y), button("pointerDown", name), button("pointerUp", name)]),
      down: (name) => perform("pointer", [button("pointerDown", name)]),
      up: (name) => perform("pointer", [button("pointerUp", name)]),
    },
    stop: () => send("DELETE", `/session/${sessionId}`),
  };
}
