import { expect, test } from "vitest";
import { nextDifficulty } from "./quick-play-rotation.ts";

test.each([
  { humans: [20, 1], bots: [19], next: "hard" },
  { humans: [10], bots: [20], next: "normal" },
  { humans: [9], bots: [20, 0], next: "easy" },
  { humans: [20, 3], bots: [], next: "normal" },
  { humans: [], bots: [20], next: "normal" },
])("after kills of $humans by humans and $bots by bots, normal becomes $next", ({ humans, bots, next }) => {
  const ships = [...humans.map((kills) => ({ bot: false, kills })), ...bots.map((kills) => ({ bot: true, kills }))];
  expect(nextDifficulty("normal", ships)).toBe(next);
});
