import { expect, test } from "@playwright/test";
import { MAX_VOICES } from "../../../client/audio/mixer.ts";
import { SOUNDS } from "../../../client/audio/sounds.ts";
import { openScript } from "../render/open-script.ts";

test.beforeEach(({ page }) => openScript(page, new URL("booth-page.ts", import.meta.url)));

test("each sound is audible, unclipped and unlike the others, and ends by itself", async ({ page }) => {
  const sounds = await page.evaluate(() => window.booth.each());
  expect(sounds.map(({ name }) => name)).toEqual(Object.keys(SOUNDS));
  expect(
    sounds.filter(({ peak, tail }) => !(peak > 0.03 && peak < 0.9 && tail < 0.001)).map(({ name }) => name),
  ).toEqual([]);
  const likeness = (a, b) => a.print.reduce((sum, strength, i) => sum + strength * b.print[i], 0);
  const pairs = sounds.flatMap((a, i) => sounds.slice(i + 1).map((b) => [a.name, b.name, likeness(a, b)]));
  expect(pairs.filter(([, , alike]) => !(alike < 0.9))).toEqual([]);
});

test("a sound is louder on its own side, and follows the volume down to silence", async ({ page }) => {
  const peaks = (heard, volume) => page.evaluate((args) => window.booth.peaks(...args), [heard, volume]);
  const [left, right] = await peaks({ pan: 0.8 }, 1);
  expect(right).toBeGreaterThan(4 * left);
  expect((await peaks({ pan: 0.8 }, 0.5))[1] / right).toBeCloseTo(0.25, 1);
  expect(await peaks({}, 0)).toEqual([0, 0]);
});

test("a din keeps to the limit on voices and doesn't clip, and a vital sound still gets in", async ({ page }) => {
  const din = await page.evaluate(() => window.booth.din(false));
  expect(din.mostVoices).toBe(MAX_VOICES);
  expect(din.left).toBeGreaterThan(0.5);
  expect(din.left).toBeLessThan(0.9);
  expect(din.right).toBeLessThan(0.0001);
  expect((await page.evaluate(() => window.booth.din(true))).right).toBeGreaterThan(0.01);
});
