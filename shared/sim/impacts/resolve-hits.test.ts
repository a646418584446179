import { expect, test } from "vitest";
import { IMPACTS } from "../../content/parts.ts";
import { SHIP } from "../../content/ship.ts";
import { pillar, scene } from "../../testing/scene.ts";
import { sourceOf } from "../shots/fire-weapons.ts";
import { weaponStats } from "../weapons/weapon-stats.ts";

/** Sets up a hit at (1000, 1000) by a weapon with one impact event. */
function hit(part, map = {}) {
  const game = scene(map);
  const shooter = game.ship([960, 1000], [part]);
  const stats = weaponStats(shooter.weapon);
  const land = (how = {}) => {
    const normal = { x: 0, y: 0 };
    game.world.hits.push({
      shot: 1,
      stats,
      source: sourceOf(shooter),
      x: 1000,
      y: 1000,
      angle: 0,
      normal,
      target: null,
      ...how,
    });
    game.run({ ticks: 1 });
  };
  return { ...game, shooter, land, power: stats.power, values: IMPACTS[part].impact.values };
}

const healthLost = (ship) => SHIP.health - ship.health;

test("an explosion falls off with distance, hurts each target once, and spares its owner", () => {
  const { ship, shooter, land, values, power, happened } = hit("explosion");
  const targets = [0.25, 0.75, 1.01].map((share) => ship([1000 + values.radius * share, 1000]));
  land();
  expect(targets.map(healthLost)).toEqual(
    [0.75, 0.25, 0].map((share) => expect.closeTo(values.damage * power * share)),
  );
  expect(happened("hurt")).toHaveLength(2);
  expect(healthLost(shooter)).toBe(0);
});

test("a shockwave deals the same damage at its edge as at its centre", () => {
  const { ship, land, values, power } = hit("shockwave");
  const targets = [0.2, 0.95].map((share) => ship([1000, 1000 + values.radius * share]));
  land();
  expect(targets.map(healthLost)).toEqual(targets.map(() => expect.closeTo(values.damage * power)));
});

test("a wall blocks an explosion, even one on the wall's surface", () => {
  const { ship, land } = hit("explosion", { walls: [pillar([1008, 1000], 16)] });
  const [behind, before] = [ship([1040, 1000]), ship([970, 1040])];
  land({ normal: { x: -1, y: 0 } });
  expect(healthLost(behind)).toBe(0);
  expect(healthLost(before)).toBeGreaterThan(0);
});

test.each(Object.keys(IMPACTS))("on a miss, %s runs only if it is the airburst", (part) => {
  const { world, ship, land } = hit(part);
  const near = ship([1040, 1000]);
  land({ normal: null });
  expect(healthLost(near) > 0).toBe(part === "airburst");
  expect([...world.projectiles, ...world.slowFields]).toEqual([]);
});

test("shards ignore the target that was hit, hit what is behind it, and don't split again", () => {
  const { world, creature, land, run, happened, values } = hit("split");
  const first = creature("dummy", [1022, 1000]);
  const behind = creature("dummy", [1090, 1000]);
  land({ target: first, normal: { x: -1, y: 0 } });
  run({ seconds: 2 });
  expect(world.lastShotId).toBe(values.shards);
  expect(happened("hurt").filter(({ target }) => target === first.id)).toHaveLength(1);
  expect(behind.health).toBeLessThan(behind.maxHealth);
});

test("a chain arcs to a few enemies in sight, each once", () => {
  const { creature, land, happened, values } = hit("chain", { walls: [pillar([1020, 1040], 100, 16)] });
  const first = creature("dummy", [1022, 1000]);
  creature("dummy", [1020, 1075]);
  const row = Array.from({ length: 8 }, (_, index) => creature("dummy", [1022 + index * 60, 900]));
  land({ target: first });
  const expected = [first, ...row.slice(0, values.hops)].map(({ id }) => id);
  expect(happened("hurt").map(({ target }) => target)).toEqual(expected);
});

test("frost slows enemies for a moment, and never its owner", () => {
  const { ship, shooter, land, run, values } = hit("frost");
  const enemy = ship([1040, 1000]);
  land();
  expect([enemy.slowed, shooter.slowed]).toEqual([true, false]);
  run({ seconds: values.seconds });
  expect(enemy.slowed).toBe(false);
});
