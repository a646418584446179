import type { Browser } from "@playwright/test";
import { openScript } from "./open-script.ts";
import { MIDDLE } from "./props.ts";

/** Drifting dust and haze change a pixel by less than this. */
const NOTICEABLE = 70;

/** Runs in the page. */
function hideFloatTextures() {
  const { getExtension } = WebGLRenderingContext.prototype;
  WebGLRenderingContext.prototype.getExtension = function (name) {
    return name === "OES_texture_float" ? null : getExtension.call(this, name);
  };
}

/** A page that runs one of this folder's scripts. `errors` gathers whatever it throws or WebGL complains of. */
export async function openStudioPage(browser: Browser, script: string, { floatTextures = true, ...window } = {}) {
  const page = await browser.newPage({ viewport: { width: 800, height: 450 }, ...window });
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => /INVALID_|error/i.test(message.text()) && errors.push(message.text()));
  if (!floatTextures) await page.evaluate(hideFloatTextures);
  await openScript(page, new URL(script, import.meta.url));
  return { page, errors };
}

export const box = (width: number, height = width, at = MIDDLE) => ({ ...at, width, height });
export const hold = (scene: object, frames: number) => Array.from({ length: frames }, () => scene);

/** Shows the real arena scenes, which are parts of views, and looks at the pixels. */
export async function openStudio(browser: Browser, options = {}) {
  const { page, errors } = await openStudioPage(browser, "arena-page.ts", options);
  const call = (name: string, ...args: unknown[]) =>
    page.evaluate(([name, args]) => studio[name](...args), [name, args]);
  const colours = async (photo: number, area: object) => {
    const bytes = Buffer.from(await call("look", photo, area), "base64");
    return Array.from({ length: bytes.length / 3 }, (_, pixel) => [...bytes.subarray(pixel * 3, pixel * 3 + 3)]);
  };
  const film = (scenes: object[], seconds = 0.05): Promise<number> => call("film", scenes, seconds);
  return {
    page,
    errors,
    colours,
    film,
    /** Lets two seconds pass, which is longer than any effect lasts. */
    settle: (scene = {}) => film(hold(scene, 8), 0.25),
    newMatch: (map = {}) => call("newMatch", map),
    ask: (method: string, ...args: unknown[]) => call("ask", method, ...args),
    loseContext: (meanwhile: object[]) => call("loseContext", meanwhile),
    /** The later colours of the pixels in an area that differ between two photos. */
    async changed(earlier: number, later: number, area: object, by = NOTICEABLE) {
      const [before, after] = await Promise.all([colours(earlier, area), colours(later, area)]);
      return after.filter((colour, pixel) =>
        colour.some((byte, channel) => Math.abs(byte - before[pixel][channel]) > by),
      );
    },
  };
}
