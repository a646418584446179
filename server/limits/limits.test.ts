import { expect, test } from "vitest";
import { LoadGauge } from "./load-gauge.ts";
import { TokenBucket } from "./token-bucket.ts";

test("a bucket allows its burst, then its rate, and saves up no more than the burst", () => {
  const bucket = new TokenBucket(3, 2, 0);
  const taken = (nowMs: number) => Array.from({ length: 10 }, () => bucket.take(nowMs)).filter(Boolean).length;
  expect([taken(0), taken(400), taken(1000), taken(60_000)]).toEqual([3, 0, 2, 3]);
});

test("steady load turns matches away, and one slow second does not", () => {
  const gauge = new LoadGauge();
  for (const load of [0.2, 0.2, 1, 0.2, 0.2]) gauge.record(load);
  expect(gauge.exceeds(75)).toBe(false);
  for (const load of [0.8, 0.8, 0.8]) gauge.record(load);
  expect(gauge.exceeds(75)).toBe(true);
  expect(gauge.exceeds(100)).toBe(false);
});

test("a rush of matches counts before it shows in the samples, and not twice afterwards", () => {
  const gauge = new LoadGauge();
  for (let count = 0; count < 60; count++) gauge.matchBegan();
  expect(gauge.exceeds(75)).toBe(true);
  expect(gauge.exceeds(100)).toBe(false);
  for (const load of [0.5, 0.5, 0.5, 0.5]) gauge.record(load);
  expect(gauge.exceeds(75)).toBe(false);
});
