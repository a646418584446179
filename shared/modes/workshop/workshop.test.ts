import { expect, test } from "vitest";
import { CREATURE_KINDS } from "../../content/creatures.ts";
import { LIMITS } from "../../content/limits.ts";
import { SHOTS } from "../../content/shots.ts";
import { TURRET_KINDS } from "../../content/turrets.ts";
import { ticks } from "../../core/time.ts";
import { kill } from "../../sim/lifecycle/damage.ts";
import { weaponOf } from "../../sim/weapons/weapon.ts";
import { idle } from "../../sim/world/input.ts";
import { Workshop } from "./workshop.ts";
import { DUMMY_POSITIONS, SHIP_SPAWN, WORKSHOP_MAP } from "./workshop-map.ts";

function open(parts = []) {
  const workshop = new Workshop(weaponOf(parts));
  const { match, ship, meters } = workshop;
  const run = (seconds, fire = false) =>
    Array.from({ length: ticks(seconds) }, () => match.advance(new Map([[ship.id, { ...idle(), fire }]]))).flat();
  return { workshop, match, world: match.world, ship, meters, run };
}

test.each(Object.entries({ bolt: 1, rocket: 1, beam: 0.81, laser: 0.81 }))(
  "the meter for a %s fired continuously at a dummy shows its damage times its rate, at a strength of %d",
  (emitter, strength) => {
    const { meters, run } = open([emitter]);
    run(5, true);
    expect(meters.weapon.perSecond / (SHOTS[emitter].damage * SHOTS[emitter].rate)).toBeCloseTo(strength, 1);
  },
);

test("the reading holds after the firing stops, isn't lowered by the pause, and starts again with a new weapon", () => {
  const { workshop, meters, run } = open();
  run(3, true);
  const reading = meters.weapon.perSecond;
  run(4);
  expect(meters.weapon.perSecond).toBeCloseTo(reading, 0);
  run(2, true);
  expect(meters.weapon.perSecond).toBeCloseTo(reading, 0);
  workshop.equip(weaponOf(["beam"]));
  expect(meters.weapon.perSecond).toBe(0);
});

test("every turret is free to build, and turrets have their own meter", () => {
  const { match, ship, meters, run } = open();
  const embers = ship.embers;
  TURRET_KINDS.forEach((kind, index) => {
    expect(match.command(ship.id, { type: "build", kind, x: 1000, y: 450 + 60 * index })).toBeNull();
  });
  run(3);
  expect(ship.embers).toBe(embers);
  expect(meters.turrets.perSecond).toBeGreaterThan(0);
  expect(meters.weapon.perSecond).toBe(0);
});

test("a dummy heals when it is not hit, and respawns when it is destroyed", () => {
  const { world, run } = open();
  const [dummy] = world.creatures;
  run(3, true);
  expect(dummy.health).toBeLessThan(dummy.maxHealth - 5 * SHOTS.bolt.damage);
  run(3);
  expect(dummy.health).toBe(dummy.maxHealth);
  kill(world, dummy, null);
  run(1);
  expect(world.creatures).toHaveLength(DUMMY_POSITIONS.length - 1);
  run(1);
  expect(world.creatures.at(-1)).toMatchObject({ kind: "dummy", ...DUMMY_POSITIONS[0] });
});

test.each(CREATURE_KINDS)("the %s can be summoned, and clearing removes it and its offspring", (kind) => {
  const { workshop, world, run } = open();
  expect(workshop.summon(kind)).toBeNull();
  run(1);
  expect(world.creatures.slice(DUMMY_POSITIONS.length).map((creature) => creature.kind)).toEqual([kind]);
  workshop.clear();
  run(2);
  expect(world.creatures).toHaveLength(DUMMY_POSITIONS.length);
});

test("a crawler walks the whole path, and summoning stops at the room's limit with a reason", () => {
  const { workshop, run } = open();
  workshop.summon("swift-crawler");
  expect(run(10).filter((event) => event.cue === "core-hit")).toHaveLength(1);
  for (let count = DUMMY_POSITIONS.length; count < LIMITS.creatures; count++) expect(workshop.summon("bat")).toBeNull();
  expect(workshop.summon("dummy")).toBe(`creature-limit:${LIMITS.creatures}`);
});

test("a ship that dies respawns with its weapon", () => {
  const { world, ship, run } = open(["laser"]);
  kill(world, ship, null);
  run(1);
  expect(ship.alive).toBe(false);
  run(1);
  expect(ship).toMatchObject({ alive: true, ...SHIP_SPAWN, weapon: { emitter: "laser" } });
});

test("the map's walls are convex, as the simulation requires", () => {
  for (const wall of WORKSHOP_MAP.walls) {
    const bends = wall.map((a, i) => {
      const [b, c] = [wall[(i + 1) % wall.length], wall[(i + 2) % wall.length]];
      return Math.sign((b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x));
    });
    expect(new Set(bends).size, JSON.stringify(wall)).toBe(1);
  }
});
