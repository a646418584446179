import { expect, test } from "vitest";
import { Random } from "../../shared/core/random.ts";
import { emissionPoints } from "./emission.ts";
import { asOval, isScrambled } from "./scrambled-mask.ts";

const mask = (byteAt) => ({
  width: 16,
  height: 16,
  rgba: Uint8Array.from({ length: 1024 }, (_, index) => byteAt(index)),
});

test("a mask of random bytes is recognised, and its embers stay out of the frame's corners", () => {
  const random = new Random(1);
  const scrambled = mask(() => random.between(0, 256));
  expect(isScrambled(mask((index) => [255, 200, 1, 255][index % 4]))).toBe(false);
  expect(isScrambled(scrambled)).toBe(true);
  const distances = emissionPoints(asOval(scrambled), { x: 60, y: 60 }).map(({ x, y }) => Math.hypot(x, y));
  expect(distances.length).toBeGreaterThan(100);
  expect(Math.max(...distances)).toBeLessThan(48);
});
