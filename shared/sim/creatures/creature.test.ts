import { expect, test } from "vitest";
import { CREATURES, WARNING_SECONDS } from "../../content/creatures.ts";
import { LIMITS } from "../../content/limits.ts";
import { SHIP } from "../../content/ship.ts";
import { pillar, scene } from "../../testing/scene.ts";
import { dealDamage, kill } from "../lifecycle/damage.ts";
import { announceCreature } from "../lifecycle/spawn-creature.ts";

const nobody = { ship: 0, name: "", cause: "weapon", parts: [] };

test("a bat with nothing in sight flies up, roosts, and then keeps perfectly still", () => {
  const { creature, run } = scene();
  const bat = creature("bat", [1000, 300]);
  run({ seconds: 2 });
  const { x, y } = bat;
  expect(bat.activity).toBe("roosting");
  expect(y).toBeLessThan(bat.radius + 3);
  run({ seconds: 1 });
  expect(bat).toMatchObject({ x, y });
});

test("a roosting bat dives at a ship that it sees, bites it and knocks it back", () => {
  const { ship, creature, run } = scene();
  const bat = creature("bat", [1000, 100]);
  run({ seconds: 1 });
  const victim = ship([1000, 300]);
  run({ seconds: 1 });
  expect(bat.activity).toBe("diving");
  expect(victim.health).toBe(SHIP.health - CREATURES.bat.bite);
  expect(victim.y).toBeGreaterThan(320);
});

test("a bat ignores a ship that hides behind a pillar", () => {
  const { ship, creature, run } = scene({ walls: [pillar([1150, 200], 40, 400)] });
  const hidden = ship([1300, 100]);
  const bat = creature("bat", [1000, 100]);
  run({ seconds: 2 });
  expect([bat.activity, hidden.health]).toEqual(["roosting", SHIP.health]);
});

test("with lethal bats one bite kills", () => {
  const { ship, creature, run } = scene({ lethalBats: true });
  const victim = ship([1000, 300]);
  creature("bat", [1000, 200]);
  run({ seconds: 1 });
  expect(victim).toMatchObject({ alive: false, killedBy: { name: "Bat", cause: "creature" } });
});

test("a bite is delayed by the victim's lag compensation", () => {
  const biteTick = (delay) => {
    const { ship, creature, hold, run, happened } = scene();
    hold(ship([1000, 600]), { delay });
    creature("bat", [1000, 300]);
    run({ seconds: 2 });
    return happened("hurt")[0].tick;
  };
  expect(biteTick(15) - biteTick(0)).toBe(15);
});

test("a crawler follows its path around a corner, damages the core and is removed", () => {
  const { world, core, creature, run } = scene();
  const route = [
    { x: 500, y: 300 },
    { x: 500, y: 600 },
  ];
  const crawler = creature("splitting-crawler", [200, 300], { route });
  run({ seconds: 2 });
  expect(crawler.y).toBeCloseTo(300);
  run({ seconds: 10 });
  expect(world.creatures).toEqual([]);
  expect(core.damage).toBe(CREATURES["splitting-crawler"].coreDamage);
});

test("a creature knocked off its path finds the way back round a wall", () => {
  const { core, creature, run } = scene({ walls: [pillar([500, 500], 40, 500)] });
  creature("swift-crawler", [400, 500], { route: [{ x: 700, y: 500 }] });
  run({ seconds: 10 });
  expect(core.damage).toBeGreaterThan(0);
});

test("armour reduces each hit's damage, but never to zero", () => {
  const { world, creature } = scene();
  const { armour, health } = CREATURES["armoured-crawler"];
  const crawler = creature("armoured-crawler", [500, 500]);
  dealDamage(world, crawler, 20, nobody);
  dealDamage(world, crawler, 1, nobody);
  expect(crawler.health).toBe(health - (20 - armour) - 0.25);
});

test("a splitting bat's offspring can't bite immediately", () => {
  const { world, ship, creature, run } = scene();
  const near = ship([1040, 500]);
  kill(world, creature("splitting-bat", [1000, 500]), null);
  run({ seconds: WARNING_SECONDS - 0.1 });
  expect(world.creatures.map(({ kind }) => kind)).toEqual(
    Array(CREATURES["splitting-bat"].splits.count).fill("batling"),
  );
  expect(near.health).toBe(SHIP.health);
});

test("a warning precedes each spawn, and creatures don't exceed the room's limit", () => {
  const { world, run } = scene();
  for (let count = 0; count < 400; count++)
    announceCreature(world, "dummy", { x: 100 + (count % 20) * 50, y: 100 + count * 3 });
  run({ seconds: WARNING_SECONDS - 0.1 });
  expect([world.warnings.length, world.creatures.length]).toEqual([LIMITS.creatures, 0]);
  run({ seconds: 0.1 });
  expect([world.warnings.length, world.creatures.length]).toEqual([0, LIMITS.creatures]);
});

test("a crawler that is pushed past a waypoint continues instead of turning back", () => {
  const { creature, run } = scene();
  const crawler = creature("crawler", [500, 500], { route: [500, 600, 1500].map((x) => ({ x, y: 500 })) });
  run({ ticks: 1 });
  Object.assign(crawler, { x: 650, y: 550 });
  run({ seconds: 0.3 });
  expect(crawler.x).toBeGreaterThan(650);
});

test("a large creature can't bite through a wall", () => {
  const { ship, creature, run } = scene({ walls: [pillar([1000, 1000], 4, 600)] });
  const sheltered = ship([1023, 1000]);
  creature("armoured-crawler", [977, 1000]);
  run({ seconds: 1 });
  expect(sheltered.health).toBe(SHIP.health);
});
