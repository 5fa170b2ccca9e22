import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromium } from "playwright";
import { root, run } from "../../scripts/run.js";

const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const applications = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

const disabledFeatures = [
  // The address bar starts two renderers for each test's window, which can cost more than the test.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup",
  // Chromium takes only one such list, so this one repeats what Playwright turns off.
  "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay,MediaRouter",
  "HttpsFirstBalancedModeAutoEnable,PaintHolding,SuppressFullscreenFromUnfocusedView,OptimizationHints",
  "ThirdPartyStoragePartitioning,AvoidCorsURLLoaderRestartOnRedirect,TcpPortRandomizationWin",
  "NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch",
];

function fromSetting() {
  const executablePath = process.env.CHROME_PATH;
  if (!executablePath) return;
  if (!existsSync(executablePath)) throw new Error(`CHROME_PATH="${executablePath}": no such file`);
  return { executablePath };
}

function installed() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => commands.map((command) => join(folder, command)));
  const executablePath = [...onPath, ...applications, chromium.executablePath()].find(existsSync);
  return executablePath && { executablePath };
}

/** A Chromium that npm carries, with the libraries and fonts that a bare Linux machine lacks. */
function fromNpm() {
  if (process.platform !== "linux" || process.arch !== "x64") return;
  const folder = join(root, "test/.browser");
  const executablePath = join(folder, "chromium");
  if (!existsSync(executablePath)) {
    mkdirSync(folder, { recursive: true });
    run("npm", ["install", "--no-save", "--no-audit", "--prefix", folder, "@sparticuz/chromium@147.0.0"]);
    const unpack = (name) =>
      brotliDecompressSync(readFileSync(join(folder, "node_modules/@sparticuz/chromium/bin", `${name}.br`)));
    for (const archive of ["al2023.tar", "swiftshader.tar", "fonts.tar"]) {
      run("tar", ["-x", "-C", folder], { input: unpack(archive), stdio: "pipe" });
    }
    const fonts = `<dir>/usr/share/fonts</dir><dir>${folder}/fonts</dir><cachedir>${folder}/cache</cachedir>`;
    writeFileSync(join(folder, "fonts.conf"), `<fontconfig>${fonts}</fontconfig>`);
    writeFileSync(executablePath, unpack("chromium"), { mode: 0o755 });
  }
  return {
    executablePath,
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, "lib"), FONTCONFIG_PATH: folder },
  };
}

function fromPlaywright() {
  run(process.execPath, [join(root, "test/node_modules/playwright/cli.js"), "install", "chromium"]);
  return { executablePath: chromium.executablePath() };
}

/** Playwright launch options for the first Chromium to be had: `CHROME_PATH`, an installed one, a download. */
export function chromiumOptions() {
  return {
    ...(fromSetting() ?? installed() ?? fromNpm() ?? fromPlaywright()),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--no-first-run",
      `--disable-features=${disabledFeatures}`,
      "--js-flags=--expose-gc",
    ],
    // Scroll-lock tests need scrollbars that take up room.
    ignoreDefaultArgs: ["--hide-scrollbars"],
  };
}
