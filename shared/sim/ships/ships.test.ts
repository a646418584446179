import * as fc from "fast-check";
import { expect, test } from "vitest";
import { SHIP } from "../../content/ship.ts";
import { length } from "../../core/vector.ts";
import { pillar, scene } from "../../testing/scene.ts";
import { spawnShip } from "../lifecycle/spawn-ship.ts";
import { idle } from "../world/input.ts";
import { moveShip } from "./move-ship.ts";
import { dropEmbers, dropPart } from "./pickups.ts";

test("a diagonal is no faster than a straight line", () => {
  const { ship, hold, run } = scene();
  const pilot = ship([300, 300]);
  hold(pilot, { moveX: 1, moveY: 1 });
  run({ seconds: 2 });
  expect(length(pilot.vx, pilot.vy)).toBeCloseTo(SHIP.speed, 1);
});

test("holding boost gives 0.3 s of it in every 2 s", () => {
  const { ship, hold, run } = scene();
  const pilot = ship([100, 1000]);
  const boosting = [];
  let fastest = 0;
  hold(pilot, { moveX: 1, boost: true });
  run({ seconds: 4 }, () => {
    boosting.push(pilot.boosting);
    fastest = Math.max(fastest, pilot.vx);
  });
  expect([boosting.filter(Boolean).length, boosting.indexOf(true, 18)]).toEqual([36, 120]);
  expect(fastest).toBeGreaterThan(SHIP.boostSpeed * 0.9);
});

test("a ship slides along a wall, and a turret stops it", () => {
  const { ship, turret, hold, run } = scene({ walls: [pillar([520, 1000], 40, 2000)] });
  const [slider, rammer] = [ship([470, 300]), ship([900, 1500])];
  turret("slowing", [1000, 1500], rammer);
  hold(slider, { moveX: 1, moveY: 1 });
  hold(rammer, { moveX: 1 });
  run({ seconds: 0.5 });
  expect(slider.x).toBeCloseTo(480, 0);
  expect(slider.vy).toBeGreaterThan(330);
  expect(Math.hypot(rammer.x - 1000, rammer.y - 1500)).toBeGreaterThan(45);
});

const WEDGES = [
  pillar([400, 200], 16, 400),
  [
    { x: 0, y: 330 },
    { x: 400, y: 250 },
    { x: 400, y: 266 },
    { x: 0, y: 346 },
  ],
  [
    { x: 100, y: 0 },
    { x: 220, y: 0 },
    { x: 150, y: 190 },
  ],
];

test("no input moves a ship through a thin wall, and replaying the inputs gives the same state", async () => {
  const leg = fc.record({ angle: fc.integer({ min: 0, max: 359 }), ticks: fc.integer({ min: 1, max: 40 }) });
  const { terrain } = scene({ walls: WEDGES }).world;
  const turrets = [{ kind: "basic", x: 350, y: 200 }];
  const flown = (legs) => {
    const state = { x: 280, y: 100, vx: 0, vy: 0, aim: 0, boostCooldown: 0, boosting: false, slowed: false };
    for (const { angle, ticks } of legs) {
      state.boostCooldown = 0;
      const intent = { ...idle(), moveX: Math.cos(angle), moveY: Math.sin(angle), boost: true };
      for (let tick = 0; tick < ticks; tick++) moveShip(state, intent, terrain, turrets);
      expect(state.x < 392 && state.y < 330 - state.x / 5 && !terrain.overlaps(state, SHIP.radius / 2)).toBe(true);
    }
    return state;
  };
  await fc.assert(
    fc.property(fc.array(leg, { minLength: 5, maxLength: 12 }), (legs) => {
      expect(flown(legs)).toEqual(flown(legs));
    }),
    { seed: 7, numRuns: 100 },
  );
});

test("a shield stops damage until it runs out, or its ship fires", () => {
  for (const fires of [false, true]) {
    const { world, ship, hold, run } = scene();
    const arrival = ship([700, 1000]);
    spawnShip(world, arrival, arrival);
    hold(ship([500, 1000]), { fire: true });
    hold(arrival, { fire: fires });
    run({ seconds: SHIP.shieldSeconds - 0.1 });
    expect(arrival.health < SHIP.health).toBe(fires);
    run({ seconds: 0.5 });
    expect(arrival.health).toBeLessThan(SHIP.health);
  }
});

test("a ship collects embers and a part, and leaves a part that it already has", () => {
  const { world, ship, run } = scene();
  const pilot = ship([500, 500], ["sine"]);
  dropEmbers(world, pilot, 7);
  dropPart(world, pilot, "cone");
  const spare = dropPart(world, pilot, "sine");
  run({ ticks: 1 });
  expect([pilot.embers, pilot.weapon.configuration, world.pickups]).toEqual([7, "cone", [spare]]);
});

test("a ship in an enemy's slow field flies at half speed", () => {
  const { ship, turret, hold, run } = scene();
  const pilot = ship([850, 1000]);
  turret("slowing", [1000, 1060]);
  hold(pilot, { moveX: 1 });
  run({ seconds: 1 });
  expect(pilot.vx).toBeCloseTo(SHIP.speed / 2, -1);
});
