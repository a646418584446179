import { expect, test } from "@playwright/test";
import { MAX_VOICES } from "../../../client/audio/mixer.ts";
import { SOUNDS } from "../../../client/audio/sound-bank.ts";
import { openScript } from "../render/open-script.ts";

test.beforeEach(({ page }) => openScript(page, new URL("audio-harness-page.ts", import.meta.url)));

test("each sound is audible, unclipped and unlike the others, and ends by itself", async ({ page }) => {
  const sounds = await page.evaluate(() => window.audioHarness.measureAll());
  expect(sounds.map(({ name }) => name)).toEqual(Object.keys(SOUNDS));
  expect(
    sounds.filter(({ peak, tail }) => !(peak > 0.03 && peak < 0.9 && tail < 0.001)).map(({ name }) => name),
  ).toEqual([]);
  const similarity = (a, b) => a.spectrum.reduce((sum, strength, i) => sum + strength * b.spectrum[i], 0);
  const pairs = sounds.flatMap((a, i) => sounds.slice(i + 1).map((b) => [a.name, b.name, similarity(a, b)]));
  expect(pairs.filter(([, , alike]) => !(alike < 0.9))).toEqual([]);
});

test("a sound is louder on its own side, and follows the volume down to silence", async ({ page }) => {
  const peaks = (request, volume) => page.evaluate((args) => window.audioHarness.peaks(...args), [request, volume]);
  const [left, right] = await peaks({ pan: 0.8 }, 1);
  expect(right).toBeGreaterThan(4 * left);
  expect((await peaks({ pan: 0.8 }, 0.5))[1] / right).toBeCloseTo(0.25, 1);
  expect(await peaks({}, 0)).toEqual([0, 0]);
});

test("many sounds at once stay within the voice limit and don't clip, and a priority sound still plays", async ({
  page,
}) => {
  const overload = await page.evaluate(() => window.audioHarness.overload(false));
  expect(overload.maxVoices).toBe(MAX_VOICES);
  expect(overload.left).toBeGreaterThan(0.5);
  expect(overload.left).toBeLessThan(0.9);
  expect(overload.right).toBeLessThan(0.0001);
  expect((await page.evaluate(() => window.audioHarness.overload(true))).right).toBeGreaterThan(0.01);
});
