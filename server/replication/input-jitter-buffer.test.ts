import { expect, test } from "vitest";
import { idle } from "../../shared/sim/world/input.ts";
import { InputJitterBuffer } from "./input-jitter-buffer.ts";

const moves = (...xs) => xs.map((moveX) => ({ ...idle(), moveX, delay: 0 }));

test("only the next three moves are relayed, and the last known one stands in for those that are missing", () => {
  const buffer = new InputJitterBuffer();
  buffer.add({ firstTick: 10, inputs: moves(0.1, 0.2, 0.3, 0.4) }, 10, 1);
  expect(buffer.upcomingMoves(10).map(({ moveX }) => moveX)).toEqual([0.1, 0.2, 0.3]);
  for (const tick of [10, 11]) buffer.take(tick, 0);
  expect(buffer.upcomingMoves(12).map(({ moveX }) => moveX)).toEqual([0.3, 0.4, 0.4]);
});

test("a move that may have been relayed can't be replaced", () => {
  const buffer = new InputJitterBuffer();
  buffer.add({ firstTick: 10, inputs: moves(1) }, 8, 1);
  buffer.add({ firstTick: 10, inputs: moves(-1) }, 10, 1);
  expect(buffer.take(10, 0).moveX).toBe(1);
});
