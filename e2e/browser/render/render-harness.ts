import type { Browser } from "@playwright/test";
import { CENTRE } from "./fixtures.ts";
import { openScript } from "./open-script.ts";

/** Drifting dust and haze change a pixel by less than this. */
const CHANGE_THRESHOLD = 70;

/** Runs in the page. */
function hideFloatTextures() {
  const { getExtension } = WebGLRenderingContext.prototype;
  WebGLRenderingContext.prototype.getExtension = function (name) {
    return name === "OES_texture_float" ? null : getExtension.call(this, name);
  };
}

/** Opens a page that runs one of this folder's scripts. `errors` collects its exceptions and WebGL errors. */
export async function openHarnessPage(browser: Browser, script: string, { floatTextures = true, ...window } = {}) {
  const page = await browser.newPage({ viewport: { width: 800, height: 450 }, ...window });
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => /INVALID_|error/i.test(message.text()) && errors.push(message.text()));
  if (!floatTextures) await page.evaluate(hideFloatTextures);
  await openScript(page, new URL(script, import.meta.url));
  return { page, errors };
}

export const box = (width: number, height = width, at = CENTRE) => ({ ...at, width, height });
export const repeat = (scene: object, frames: number) => Array.from({ length: frames }, () => scene);

/** Draws scenes (partial Views) with the real arena, and reads back the pixels. */
export async function openRenderHarness(browser: Browser, options = {}) {
  const { page, errors } = await openHarnessPage(browser, "render-harness-page.ts", options);
  const call = (name: string, ...args: unknown[]) =>
    page.evaluate(([name, args]) => harness[name](...args), [name, args]);
  const colours = async (capture: number, area: object) => {
    const bytes = Buffer.from(await call("readArea", capture, area), "base64");
    return Array.from({ length: bytes.length / 3 }, (_, pixel) => [...bytes.subarray(pixel * 3, pixel * 3 + 3)]);
  };
  const drawFrames = (scenes: object[], seconds = 0.05): Promise<number> => call("drawFrames", scenes, seconds);
  return {
    page,
    errors,
    colours,
    drawFrames,
    /** Lets two seconds pass, which is longer than any effect lasts. */
    settle: (scene = {}) => drawFrames(repeat(scene, 8), 0.25),
    newMatch: (map = {}) => call("newMatch", map),
    callArena: (method: string, ...args: unknown[]) => call("callArena", method, ...args),
    loseContext: (scenesWhileLost: object[]) => call("loseContext", scenesWhileLost),
    /** The pixels in an area that differ between two captures, with their colours in the later one. */
    async changed(earlier: number, later: number, area: object, by = CHANGE_THRESHOLD) {
      const [before, after] = await Promise.all([colours(earlier, area), colours(later, area)]);
      return after.filter((colour, pixel) =>
        colour.some((byte, channel) => Math.abs(byte - before[pixel][channel]) > by),
      );
    },
  };
}
