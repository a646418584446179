import { expect, test } from "vitest";
import { QualityGovernor } from "./quality.ts";

function run(governor, frameMs, seconds) {
  for (let passed = 0; passed < seconds * 1000; passed += frameMs) governor.record(frameMs);
  return governor.level;
}

test("one long frame doesn't turn off bloom on a fast machine", () => {
  const governor = new QualityGovernor(false);
  run(governor, 16.7, 2);
  governor.record(30_000);
  expect(run(governor, 16.7, 1).bloom).toBe(true);
});

test("software WebGL starts without bloom, and reaches the lowest resolution after a second of very slow frames", () => {
  const governor = new QualityGovernor(true);
  expect(governor.level.bloom).toBe(false);
  expect(run(governor, 150, 1).pixels).toBe(640 * 360);
});

test("a screen limited to 30 frames a second loses bloom, but is never drawn below 720p", () => {
  expect(run(new QualityGovernor(false), 33.4, 60)).toMatchObject({ bloom: false, pixels: 1280 * 720 });
});

test("quality rises again after slow frames end, and waits longer after each failed attempt", () => {
  const governor = new QualityGovernor(false);
  const secondsToBloom = () => {
    while (governor.level.bloom) governor.record(22);
    let frames = 0;
    for (; !governor.level.bloom; frames++) governor.record(16.7);
    return frames / 60;
  };
  const first = secondsToBloom();
  expect(first).toBeLessThan(6);
  expect(secondsToBloom()).toBeGreaterThan(first * 1.5);
});

test("software WebGL returns to 720p after a slow start, without reaching 60 frames a second", () => {
  const governor = new QualityGovernor(true);
  run(governor, 150, 1);
  expect(run(governor, 22, 15).pixels).toBe(1280 * 720);
});

test("a quality that the player chose is kept however slow the frames are", () => {
  const governor = new QualityGovernor(true);
  governor.setQuality("high");
  expect(run(governor, 200, 10).bloom).toBe(true);
});
