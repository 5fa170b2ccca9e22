import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { findExecutable } from "../../support/executable.js";

/** A session bus that starts no services by itself, or Firefox would wake every portal on the machine. */
const busConfig = (folder) => `<busconfig>
  <type>session</type>
  <listen>unix:dir=${folder}</listen>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
</busconfig>`;

/** The first line that a program prints, which for a server says where it listens. */
async function firstLine(child) {
  for await (const line of createInterface(child.stdout)) return line;
  throw new Error(`${child.spawnfile} ended before it was ready`);
}

/**
 * Starts what a screen reader needs of a desktop: a display, a window manager and the accessibility bus, with a
 * temporary home. Gives the `env` that leads there, a `start` for more programs, and a `stop` that ends them all.
 */
export async function startDesktop() {
  const home = mkdtempSync(join(tmpdir(), "skerry-spoken-"));
  // Nothing else is inherited, so that no key or setting reaches the desktop of whoever runs this.
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: "C.UTF-8",
    GSETTINGS_BACKEND: "memory",
    GNOME_ACCESSIBILITY: "1",
  };
  const running = new Set();
  const abandon = () => {
    for (const child of running) child.kill();
  };
  process.once("exit", abandon);

  function start(command, args, stdio = ["ignore", "pipe", "ignore"]) {
    const child = spawn(command, args, { env, stdio });
    running.add(child);
    child.once("exit", () => running.delete(child));
    return child;
  }

  async function stop() {
    for (const child of [...running].reverse()) {
      if (!running.has(child)) continue;
      // Python handles a signal only when it next runs, and an idle Orca may never do so.
      const force = setTimeout(() => child.kill("SIGKILL"), 3000);
      child.kill();
      await once(child, "exit");
      clearTimeout(force);
    }
    process.off("exit", abandon);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    const screen = ["-displayfd", "1", "-screen", "0", "1024x768x24", "-nolisten", "tcp", "-noreset"];
    env.DISPLAY = `:${await firstLine(start(findExecutable("XVFB_PATH", ["Xvfb"]), screen))}`;
    start(findExecutable("OPENBOX_PATH", ["openbox"]), [], "ignore");

    const config = join(home, "bus.conf");
    writeFileSync(config, busConfig(home));
    const daemon = findExecutable("DBUS_DAEMON_PATH", ["dbus-daemon"]);
    env.DBUS_SESSION_BUS_ADDRESS = await firstLine(
      start(daemon, ["--config-file", config, "--print-address"]),
    );

    const launcher = process.env.AT_SPI_BUS_LAUNCHER_PATH ?? "/usr/libexec/at-spi-bus-launcher";
    start(launcher, ["--launch-immediately", "--a11y=1", "--screen-reader=1"], "ignore");
    execFileSync(
      findExecutable("GDBUS_PATH", ["gdbus"]),
      ["wait", "--session", "--timeout", "60", "org.a11y.Bus"],
      { env },
    );
  } catch (error) {
    await stop();
    throw error;
  }
  return { env, start, stop };
}
