import { expect, test } from "vitest";
import { SHIP } from "../../content/ship.ts";
import { SHOTS } from "../../content/shots.ts";
import { distance } from "../../core/vector.ts";
import { scene } from "../../testing/scene.ts";
import { raysOf } from "../weapons/hitscan.ts";
import { weaponStats } from "../weapons/weapon-stats.ts";

test.each(["beam", "laser"])(
  "a %s deals damage 4 times a second while held, and no more often when tapped",
  (emitter) => {
    const pulses = (held) => {
      const { world, ship, creature, hold, run, happened } = scene();
      const shooter = ship([500, 1000], [emitter]);
      creature("dummy", [600, 1000]);
      hold(shooter, { fire: true });
      run({ seconds: 5 }, () => hold(shooter, { fire: held(world.tick) }));
      return happened("hurt").length;
    };
    expect(pulses(() => true)).toBe(20);
    for (const period of [2, 3, 7, 16]) expect(pulses((tick) => tick % period !== 0)).toBeLessThanOrEqual(20);
  },
);

test("a laser grows in an eighth of a second, shrinks in nine steps, and can be fired again meanwhile", () => {
  const { ship, hold, run } = scene();
  const shooter = ship([500, 1000], ["laser"]);
  const after = (fire, ticks) => {
    hold(shooter, { fire });
    run({ ticks });
    return shooter.rayGrowth;
  };
  expect(after(true, 7)).toBeLessThan(1);
  expect(after(true, 1)).toBe(1);
  expect(after(false, 4)).toBeCloseTo(5 / 9);
  expect(after(true, 4)).toBe(1);
  expect(after(false, 8)).toBeGreaterThan(0);
  expect(after(false, 1)).toBe(0);
});

test("homing bends a laser onto a target, and leaves a beam straight", () => {
  const hurts = (parts) => {
    const { ship, hold, run } = scene();
    hold(ship([500, 1000], parts), { fire: true });
    const target = ship([900, 1070]);
    run({ seconds: 1 });
    return target.health < SHIP.health;
  };
  expect([hurts(["laser"]), hurts(["laser", "homing"]), hurts(["beam", "homing"])]).toEqual([false, true, false]);
});

function firstHit(parts, target) {
  const { ship, hold, run, happened } = scene();
  hold(ship([500, 1000], parts), { fire: true });
  ship(target);
  run({ seconds: 1 });
  return happened("hurt")[0].amount;
}

test.each(["beam", "laser"])("a %s has its full strength up close, and under half of it far away", (emitter) => {
  expect(firstHit([emitter], [650, 1000])).toBe(SHOTS[emitter].damage);
  expect(firstHit([emitter], [1130, 1000])).toBeLessThan(SHOTS[emitter].damage / 2);
});

test.each(["bolt", "laser"])("a homing %s loses strength only by turning", (emitter) => {
  const aimed = firstHit([emitter, "homing"], [900, 1000]);
  expect(aimed).toBeCloseTo(firstHit([emitter], [900, 1000]));
  expect(firstHit([emitter, "homing"], [900, 1060])).toBeLessThan(0.85 * aimed);
});

const TRADES = ["accelerate", "boomerang", "overdrive", "airburst", "ring", "single"];

test.each(["sine", "spiral"].flatMap((wave) => TRADES.map((other) => [wave, other])))(
  "a %s laser with %s drifts from tick to tick instead of flickering",
  (wave, other) => {
    const { world, ship, hold, run } = scene();
    const shooter = ship([1500, 1000], ["laser", wave, other]);
    hold(shooter, { fire: true });
    run({ ticks: 20 });
    const [now, next] = [0, 1].map(
      (later) =>
        raysOf(world, shooter, weaponStats(shooter.weapon), world.tick + later, {
          friendlySide: 0,
          tick: 0,
          ignoredId: 0,
        })[0].points,
    );
    expect(Math.max(...now.map((point, index) => distance(point, next[index] ?? point)))).toBeLessThan(16);
  },
);
