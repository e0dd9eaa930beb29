// Finds a Chromium for the tests: the setting LONGTAIL_BROWSER, then PATH, then an install.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { root } from "./files.js";

// The shell has no windows to draw, and needs far less of the processor.
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
  "msedge.exe",
];

function findBrowser() {
  const setting = process.env.LONGTAIL_BROWSER;
  if (setting && !existsSync(setting)) throw new Error(`LONGTAIL_BROWSER: there is no file ${setting}`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return setting || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

/** For Playwright's launch. The flags keep the browser off the network, and give it WebGL without a GPU. */
export function launchOptions() {
  const flags =
    "--disable-background-networking --disable-component-update --disable-sync --disable-quic --no-first-run --enable-unsafe-swiftshader";
  return { executablePath: findBrowser(), args: flags.split(" ") };
}

function installBrowser() {
  const mayUseApt = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  const commands = [
    ...(mayUseApt ? NAMES.slice(0, 2) : []).map(
      (name) => `apt-get update -qq && apt-get install -y -qq --no-install-recommends ${name}`,
    ),
    "npx playwright install --no-shell chromium",
  ];
  for (const command of commands) {
    if (!findBrowser()) spawnSync(command, { cwd: root, shell: true, stdio: "inherit" });
  }
  if (!findBrowser())
    throw new Error("No browser could be installed. Install Chromium, or set LONGTAIL_BROWSER to its path.");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) installBrowser();
