import { expect } from "@playwright/test";
import { test } from "../browser/journeys/fixtures.ts";

function countSounds() {
  window.sounds = { contexts: 0, started: 0 };
  window.AudioContext = class extends AudioContext {
    constructor() {
      super();
      window.sounds.contexts++;
    }
  };
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function () {
    window.sounds.started++;
    start.call(this);
  };
}

test("the game is silent until a gesture, and a hidden tab neither plays nor queues sounds", async ({
  openPlayer,
  server,
}) => {
  const ada = await openPlayer("Ada", { before: countSounds });
  const { page } = ada;
  const sounds = () => page.evaluate(() => window.sounds);
  const ticksPass = async (count) => {
    const { tick } = await ada.view();
    await expect.poll(async () => (await ada.view()).tick).toBeGreaterThan(tick + count);
  };
  // A test's tab is never really hidden, so the match goes on making events here.
  const setHidden = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
      return window.sounds.started;
    }, value);
  await page.goto(`${server.url}?workshop&debug`);
  await ada.expectInMatch();
  expect(await sounds()).toEqual({ contexts: 0, started: 0 });

  await page.keyboard.down("KeyF");
  await expect.poll(async () => (await sounds()).started).toBeGreaterThan(1);

  const before = await setHidden(true);
  await page.keyboard.up("KeyF");
  await page.keyboard.down("KeyF");
  await expect.poll(async () => (await ada.view()).shots.length).toBeGreaterThan(0);
  await ticksPass(30);
  await page.keyboard.up("KeyF");
  await ticksPass(70);
  await setHidden(false);
  await ada.frames(3);
  expect(await sounds()).toEqual({ contexts: 1, started: before });
});
