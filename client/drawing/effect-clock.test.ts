import { expect, test } from "vitest";
import { EffectClock } from "./effect-clock.ts";

test.each([24, 30, 60, 144])("at %i frames a second, steps fall at each sixtieth of a second", (fps) => {
  const clock = new EffectClock();
  const times = [];
  for (let frame = 0; frame <= fps; frame++) {
    clock.advance(1 / fps);
    times.push(...clock.steps.map((fraction) => clock.now - clock.elapsed * (1 - fraction)));
  }
  for (let step = 0; step < 60; step++) expect(times[step]).toBeCloseTo((step + 1) / 60, 6);
});

test("a pause takes no steps, and a very long frame takes only 15", () => {
  const clock = new EffectClock();
  clock.advance(0);
  expect(clock.steps).toEqual([]);
  clock.advance(600);
  expect(clock.steps).toHaveLength(15);
});
