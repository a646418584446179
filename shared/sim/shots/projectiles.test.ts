import { expect, test } from "vitest";
import { LIMITS } from "../../content/limits.ts";
import { SHIP } from "../../content/ship.ts";
import { SHOTS } from "../../content/shots.ts";
import { pillar, scene } from "../../testing/scene.ts";
import { kill } from "../lifecycle/damage.ts";
import { removeShip } from "../lifecycle/spawn-ship.ts";
import { givePart } from "../ships/pickups.ts";
import { weaponStats } from "../weapons/weapon-stats.ts";
import { sourceOf } from "./fire-weapons.ts";
import { launchProjectile } from "./projectiles.ts";

function oneShot(parts = [], map = {}) {
  const game = scene(map);
  const shooter = game.ship([500, 1000], parts);
  const fire = (input = {}) => {
    game.hold(shooter, { fire: true, ...input });
    game.run({ ticks: 1 });
    game.hold(shooter, input);
    return game.world.projectiles[0];
  };
  return { ...game, shooter, fire };
}

test("a bolt hurts the enemy that it hits, and passes through a friend", () => {
  const { ship, shooter, fire, run } = oneShot();
  const friend = ship([650, 1000], [], shooter.side);
  const enemy = ship([800, 1000]);
  fire();
  run({ seconds: 1 });
  expect([friend.health, enemy.health]).toEqual([SHIP.health, SHIP.health - SHOTS.bolt.damage]);
});

test("a miss ends at its lifetime, and hurts nobody afterwards", () => {
  const { ship, fire, run, happened, world } = oneShot();
  const beyond = ship([540 + SHOTS.bolt.speed * SHOTS.bolt.lifetime + 60, 1000]);
  fire();
  run({ seconds: SHOTS.bolt.lifetime + 1 });
  expect(happened("landed")).toMatchObject([{ missed: true, target: 0 }]);
  expect(world.projectiles).toEqual([]);
  expect(beyond.health).toBe(SHIP.health);
});

test("an upgrade doesn't change a shot in flight", () => {
  const { world, shooter, fire, run } = oneShot();
  const shot = fire();
  givePart(world, shooter, "sine");
  run({ ticks: 7 });
  expect(shot.y).toBe(1000);
});

test("overdrive doubles a bolt's speed", () => {
  expect(oneShot(["overdrive"]).fire().moveX).toBeCloseTo(2 * oneShot().fire().moveX);
});

function path(parts) {
  const { fire, run, world } = oneShot(parts);
  const shot = fire();
  const moves = [];
  run({ seconds: 3 }, () => world.projectiles.length > 0 && moves.push(shot.moveX));
  return moves;
}

test("an accelerating shot gains speed, a spiral loops, and a boomerang comes back", () => {
  const accelerating = path(["accelerate"]);
  expect(accelerating.at(-1)).toBeGreaterThan(1.5 * accelerating[0]);
  const looping = path(["spiral"]);
  expect(Math.min(...looping)).toBeLessThan(0);
  expect(looping.reduce((sum, move) => sum + move)).toBeGreaterThan(300);
  const returning = path(["boomerang"]);
  expect(returning[0]).toBeGreaterThan(0);
  expect(returning.at(-1)).toBeLessThan(-returning[0] / 2);
});

test("a shot continues after its shooter leaves, and the kill is credited to them", () => {
  const { world, ship, shooter, fire, run } = oneShot();
  const victim = ship([900, 1000]);
  victim.health = 1;
  fire();
  removeShip(world, shooter);
  run({ seconds: 1 });
  expect(victim.killedBy).toMatchObject({ ship: shooter.id, name: shooter.name, cause: "weapon" });
});

test("a dead shooter gets the kill", () => {
  const { world, ship, shooter, fire, run } = oneShot();
  ship([900, 1000]).health = 1;
  fire();
  kill(world, shooter, null);
  run({ seconds: 1 });
  expect(shooter.kills).toBe(1);
});

test("a rocket locks on to the enemy in sight nearest the aim, and hits it", () => {
  const { ship, fire, run, happened } = oneShot(["rocket"], { walls: [pillar([800, 1000], 40, 60)] });
  ship([1000, 1000]);
  const inSight = ship([900, 850]);
  ship([700, 1130]);
  expect(fire({ aim: -0.15 }).lock).toBe(inSight.id);
  run({ seconds: 2 });
  expect(happened("landed")).toMatchObject([{ target: inSight.id }]);
});

test("a rocket whose target dies ends at its current position, as a miss", () => {
  const { world, ship, fire, run, happened } = oneShot(["rocket"]);
  const target = ship([1100, 1100]);
  const rocket = fire();
  run({ ticks: 10 });
  const { x, y } = rocket;
  kill(world, target, null);
  run({ ticks: 1 });
  expect(happened("landed")).toMatchObject([{ missed: true, x, y }]);
});

test("a rocket with no lock flies straight, unless homing finds it a target", () => {
  for (const [parts, finds] of [
    [["rocket"], false],
    [["rocket", "homing"], true],
  ]) {
    const { ship, fire, run, happened } = oneShot(parts);
    expect(fire().lock).toBe(0);
    const latecomer = ship([750, 1070]);
    run({ seconds: 2 });
    expect(happened("landed")[0].target).toBe(finds ? latecomer.id : 0);
  }
});

test("lag compensation rewinds a target to where the shooter saw it, by at most 350 ms", () => {
  const hits = (delay, leftTicksAgo) => {
    const { ship, fire, run, happened } = oneShot();
    const target = ship([570, 1000]);
    run({ ticks: 60 });
    target.y = 1200;
    run({ ticks: leftTicksAgo });
    fire({ delay });
    run({ ticks: 3 });
    return happened("hurt").length > 0;
  };
  expect(hits(0, 10)).toBe(false);
  expect(hits(14, 10)).toBe(true);
  expect(hits(40, 18)).toBe(true);
  expect(hits(40, 22)).toBe(false);
});

test("a ship at its projectile limit doesn't stop another ship from firing", () => {
  const { world, ship, shooter, hold, run, happened } = oneShot();
  const other = ship([500, 300]);
  const launch = { x: 600, y: 1000, angle: 0, muzzle: 0, lock: 0 };
  for (let count = 0; count < 1000; count++)
    launchProjectile(world, weaponStats(shooter.weapon), sourceOf(shooter), launch);
  expect(world.projectiles).toHaveLength(LIMITS.shotsPerShip);
  hold(shooter, { fire: true });
  hold(other, { fire: true });
  run({ ticks: 1 });
  expect(happened("fired").map(({ by }) => by)).toEqual([other.id]);
  run({ seconds: 2 });
  expect(happened("fired").map(({ by }) => by)).toContain(shooter.id);
});
