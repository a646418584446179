import { expect, test } from "vitest";
import { QualityGovernor } from "./quality.ts";

function run(governor, frameMs, seconds) {
  for (let passed = 0; passed < seconds * 1000; passed += frameMs) governor.record(frameMs);
  return governor.detail;
}

test("a quick machine keeps bloom, whatever one long frame does", () => {
  const governor = new QualityGovernor(false);
  run(governor, 16.7, 2);
  governor.record(30_000);
  expect(run(governor, 16.7, 1).bloom).toBe(true);
});

test("software WebGL starts without bloom, and is at its fewest pixels within a second of crawling", () => {
  const governor = new QualityGovernor(true);
  expect(governor.detail.bloom).toBe(false);
  expect(run(governor, 150, 1).pixels).toBe(640 * 360);
});

test("a screen held to 30 frames a second loses bloom, but is never drawn below 720p", () => {
  expect(run(new QualityGovernor(false), 33.4, 60)).toMatchObject({ bloom: false, pixels: 1280 * 720 });
});

test("quality comes back after a slow spell, and is tried less often each time that it fails", () => {
  const governor = new QualityGovernor(false);
  const secondsToBloom = () => {
    while (governor.detail.bloom) governor.record(22);
    let frames = 0;
    for (; !governor.detail.bloom; frames++) governor.record(16.7);
    return frames / 60;
  };
  const first = secondsToBloom();
  expect(first).toBeLessThan(6);
  expect(secondsToBloom()).toBeGreaterThan(first * 1.5);
});

test("software WebGL sharpens again after a slow start, without having to reach 60 frames a second", () => {
  const governor = new QualityGovernor(true);
  run(governor, 150, 1);
  expect(run(governor, 22, 15).pixels).toBe(1280 * 720);
});

test("a chosen quality holds however slow the frames are", () => {
  const governor = new QualityGovernor(true);
  governor.choose("high");
  expect(run(governor, 200, 10).bloom).toBe(true);
});
