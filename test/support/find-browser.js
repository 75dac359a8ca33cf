import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { root } from "../../scripts/paths.mjs";

const { env } = process;

/** The path of a Chrome, Chromium or Edge. Installs one if there is none, and throws if it cannot. */
export function findBrowser() {
  if (env.CHROME_BIN) {
    const chosen = [env.CHROME_BIN, ...onPath([env.CHROME_BIN])].find(existsSync);
    if (!chosen) throw new Error(`CHROME_BIN names ${env.CHROME_BIN}, which does not exist.`);
    return chosen;
  }
  const browser = installedBrowser() ?? installDebianPackage() ?? downloadWithPlaywright();
  if (browser) return browser;
  throw new Error(
    "The browser tests need Chrome, Chromium or Edge. None was found, and none could be " +
      "installed. Install one, or set CHROME_BIN to its path.",
  );
}

function installedBrowser() {
  return [...usualPlaces(), chromium.executablePath()].find(existsSync);
}

function usualPlaces() {
  switch (process.platform) {
    case "win32":
      return within(
        [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA],
        [
          "Google/Chrome/Application/chrome.exe",
          "Chromium/Application/chrome.exe",
          "Microsoft/Edge/Application/msedge.exe",
        ],
      );
    case "darwin":
      return within(
        ["/Applications", join(homedir(), "Applications")],
        ["Google Chrome", "Chromium", "Microsoft Edge"].map(
          (name) => `${name}.app/Contents/MacOS/${name}`,
        ),
      );
    default:
      return onPath([
        "google-chrome",
        "google-chrome-stable",
        "chromium",
        "chromium-browser",
        "microsoft-edge",
        "microsoft-edge-stable",
      ]);
  }
}

function onPath(names) {
  return within((env.PATH ?? "").split(delimiter), names);
}

function within(folders, files) {
  return files.flatMap((file) => folders.filter(Boolean).map((folder) => join(folder, file)));
}

function installDebianPackage() {
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) return undefined;
  console.log("No browser found: installing Debian's chromium package.");
  run("apt-get", ["update", "-qq"]);
  run("apt-get", ["install", "-qq", "--yes", "--no-install-recommends", "chromium"]);
  return installedBrowser();
}

function downloadWithPlaywright() {
  console.log("No browser found: downloading Playwright's Chromium.");
  const playwright = join(root, "node_modules", "playwright-core", "cli.js");
  run(process.execPath, [playwright, "install", "--no-shell", "chromium"]);
  return installedBrowser();
}

function run(program, args) {
  spawnSync(program, args, {
    stdio: ["ignore", "inherit", "inherit"],
    env: { ...env, DEBIAN_FRONTEND: "noninteractive" },
  });
}
