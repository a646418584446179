import { expect, test } from "vitest";
import { TokenBucket } from "./token-bucket.ts";

test("a bucket allows a burst, refills at its rate, and never holds more than the burst", () => {
  const bucket = new TokenBucket(3, 2, 0);
  const taken = (nowMs: number) => Array.from({ length: 10 }, () => bucket.take(nowMs)).filter(Boolean).length;
  expect([taken(0), taken(400), taken(1000), taken(60_000)]).toEqual([3, 0, 2, 3]);
});
