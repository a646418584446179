import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { runSetupCommand, SetupError } from "./setup-command.js";

const EXECUTABLE_NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];

/** @returns {string | undefined} */
function findOnPath(/** @type {string[]} */ names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file));
}

/** @returns {string | undefined} The browser to test with, or nothing to leave the choice to Playwright. */
export function findChromium() {
  return process.env.CHROMIUM_PATH || findOnPath(EXECUTABLE_NAMES);
}

/** @returns {Promise<void>} */
export async function ensureChromium() {
  const found = findChromium();
  if (found && existsSync(found)) return;
  if (found) throw new SetupError(`CHROMIUM_PATH is ${found}, which does not exist: correct it or unset it.`);
  const { chromium } = await import("@playwright/test");
  if (existsSync(chromium.executablePath())) return;

  console.error("Installing Chromium…");
  const canUseApt = process.getuid?.() === 0 && findOnPath(["apt-get"]);
  const apt = "apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends chromium";
  if (canUseApt && runSetupCommand(apt)) return;
  if (runSetupCommand("playwright install chromium")) return;
  throw new SetupError("Chromium could not be installed: install it or Chrome, or set CHROMIUM_PATH to one.");
}
