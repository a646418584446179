import { expect, test } from "vitest";
import { SmoothedParam } from "./smoothed-param.ts";

test.each([30, 60, 240])("at %i frames a second, ramps join up, start in the future and never fall behind", (fps) => {
  const ramps = [];
  let now = 0;
  const param = {
    setValueAtTime: (from, startsAt) => ({
      linearRampToValueAtTime: (to, endsAt) => ramps.push({ from, to, startsAt, endsAt, now }),
    }),
  };
  const smoothed = new SmoothedParam(param, 0);
  for (; now < 1; now += 1 / fps) smoothed.follow(Math.sin(now * 9), now);
  smoothed.rampTo(0, now);

  expect(ramps.length).toBeGreaterThan(25);
  for (const [index, ramp] of ramps.entries()) {
    const previous = ramps[index - 1] ?? { to: 0, endsAt: 0 };
    expect(ramp.from).toBe(previous.to);
    expect(ramp.startsAt).toBeGreaterThanOrEqual(Math.max(previous.endsAt, ramp.now + 0.02));
    expect(ramp.endsAt).toBeLessThan(ramp.now + 0.125);
  }
});
