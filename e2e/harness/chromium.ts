import type { LaunchOptions } from "@playwright/test";
import { findChromium } from "../../scripts/chromium.js";

/** Software WebGL, so that what is drawn does not depend on a graphics card. */
export const CHROMIUM: LaunchOptions = {
  executablePath: findChromium(),
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-gpu-compositing", "--mute-audio"],
};
