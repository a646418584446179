import * as fc from "fast-check";
import { expect, test } from "vitest";
import { CREATURES } from "../../content/creatures.ts";
import { PART_IDS, PARTS } from "../../content/parts.ts";
import { SHIP } from "../../content/ship.ts";
import { CircleCast } from "../../core/circle-cast.ts";
import { pointAlong } from "../../core/vector.ts";
import { pillar, scene } from "../../testing/scene.ts";
import { Flight } from "../motions/flight.ts";
import { straight } from "../motions/straight.ts";
import { fly } from "../weapons/ballistics.ts";

const RUNS = { seed: 20260101, numRuns: 150 };
const inSlot = (slot) => fc.constantFrom(...PART_IDS.filter((id) => PARTS[id].slot === slot));
const anyWeapon = fc
  .tuple(
    inSlot("configuration"),
    inSlot("emitter"),
    fc.array(inSlot("motion"), { maxLength: 4 }),
    fc.array(inSlot("impact"), { maxLength: 3 }),
  )
  .map((slots) => slots.flat());
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
const anyAngle = between(-Math.PI, Math.PI);

test("every weapon stays finite, ends each projectile once, and hurts nobody on its own side", async () => {
  let hurts = 0;
  await fc.assert(
    fc.property(anyWeapon, anyAngle, (parts, aim) => {
      const { world, ship, creature, turret, hold, run, happened } = scene({ walls: [pillar([1700, 1000])] });
      const shooter = ship([1500, 1000], parts);
      const friends = [shooter, ship([1560, 1060], [], shooter.side), turret("basic", [1420, 920], shooter)];
      for (let index = 0; index < 8; index++) {
        const { x, y } = pointAlong(shooter, index * 0.8 + 0.4, 130 + index * 25);
        creature("dummy", [x, y]);
      }
      hold(shooter, { fire: true, aim });
      const numbers = [];
      run({ seconds: 0.7 }, () => numbers.push(...world.projectiles.flatMap(({ x, y }) => [x, y])));
      hold(shooter, {});
      friends[2].range = 0;
      run({ seconds: 4 });

      numbers.push(...world.creatures.flatMap(({ x, y, health }) => [x, y, health]));
      numbers.push(...happened("landed").flatMap(({ x, y, normal }) => [x, y, normal]));
      expect(numbers.every(Number.isFinite)).toBe(true);
      const ended = happened("landed")
        .map(({ shot }) => shot)
        .filter((shot) => shot > 0);
      expect(ended.sort((a, b) => a - b)).toEqual(Array.from({ length: world.lastShotId }, (_, index) => index + 1));
      expect(happened("hurt").filter(({ target }) => friends.some(({ id }) => id === target))).toEqual([]);
      hurts += happened("hurt").length;
    }),
    RUNS,
  );
  expect(hurts).toBeGreaterThan(RUNS.numRuns);
});

test("no shot tunnels through a 16 px wall or a bat, at any speed up to 7000 px/s", async () => {
  await fc.assert(
    fc.property(between(300, 7000), between(-1, 1), between(0, 10), fc.boolean(), (speed, slant, radius, atBat) => {
      const { world, creature } = scene({ walls: atBat ? [] : [pillar([1500, 1000], 16, 1800)] });
      const bat = atBat ? creature("bat", [1500, 1000]) : null;
      world.targets.reindex(0);
      const ballistics = { radius, lifetime: 5, motions: [straight({ speed })], engine: null };
      const graze = Math.asin((CREATURES.bat.radius + radius) / 400) * 0.99;
      const flight = new Flight().launchFrom({ x: 1100, y: 1000 }, atBat ? slant * graze : slant, ballistics);
      flight.friendlySide = -1;
      const cast = new CircleCast();
      while (fly(flight, ballistics, world, cast) === "flying");
      expect(cast.target).toBe(bat);
      expect(cast.pointX).toBeLessThan(atBat ? 1501 : 1492.001);
    }),
    { ...RUNS, numRuns: 300 },
  );
});

test("a muzzle pushed into a wall doesn't shoot through it", async () => {
  await fc.assert(
    fc.property(anyWeapon, between(-1.3, 1.3), (parts, aim) => {
      const { ship, hold, run, happened } = scene({ walls: [pillar([1508, 1000], 16, 2000)] });
      hold(ship([1480, 1000], parts), { fire: true, moveX: 1, aim });
      const behind = ship([1537, 1000]);
      run({ seconds: 1 });
      expect(behind.health).toBe(SHIP.health);
      expect(happened("landed").filter(({ x }) => x > 1500.001)).toEqual([]);
    }),
    RUNS,
  );
});
