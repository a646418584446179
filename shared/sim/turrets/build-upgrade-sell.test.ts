import { expect, test } from "vitest";
import { LIMITS } from "../../content/limits.ts";
import { TURRET_LEVELS, TURRETS } from "../../content/turrets.ts";
import { BRAWL_MODE } from "../../modes/brawl/definition.ts";
import { pillar, scene } from "../../testing/scene.ts";
import { buildTurret, sellTurret, upgradeTurret } from "./build-upgrade-sell.ts";
import { sellValue, turretStats } from "./turret-stats.ts";

function site(embers = 1000) {
  const game = scene({
    walls: [pillar([1200, 1000])],
    paths: [
      [
        { x: 0, y: 800 },
        { x: 2000, y: 800 },
      ],
    ],
  });
  const builder = game.ship([1000, 1000]);
  builder.embers = embers;
  return { ...game, builder, build: (x, y) => buildTurret(game.world, builder, "basic", { x, y }) };
}

test.each([
  [1170, 1000, "in-wall"],
  [1000, 830, "on-path"],
  [1000, 1500, "too-far"],
  [Number.NaN, 1000, "too-far"],
  [1010, 1000, "ship-in-way"],
])("a turret at (%d, %d) is refused, and costs nothing: %s", (x, y, reason) => {
  const { world, builder, build } = site();
  expect(build(x, y)).toBe(reason);
  expect([builder.embers, world.turrets.length]).toEqual([1000, 0]);
});

test("a turret that a ship can't afford says how much is missing", () => {
  expect(site(TURRETS.basic.cost - 7).build(900, 1000)).toBe("need-embers:7");
});

test("building a turret costs embers, occupies the position, and ends the builder's shield", () => {
  const { builder, build } = site();
  builder.shielded = true;
  expect(build(900, 1000)).toBeNull();
  expect([builder.embers, builder.shielded]).toEqual([1000 - TURRETS.basic.cost, false]);
  expect(build(900, 1030)).toBe("turret-in-way");
});

test("a turret is upgraded to its top level and sold at a loss, by its builder alone", () => {
  const { world, ship, builder, build } = site();
  build(900, 1000);
  const [turret] = world.turrets;
  const stranger = ship([900, 1100]);
  expect(upgradeTurret(world, stranger, turret.id)).toBe("not-your-turret");
  expect(sellTurret(world, stranger, turret.id)).toBe("not-your-turret");
  for (const _ of TURRET_LEVELS.slice(1)) expect(upgradeTurret(world, builder, turret.id)).toBeNull();
  expect(upgradeTurret(world, builder, turret.id)).toBe("top-level");
  expect(turret.range).toBe(turretStats("basic", TURRET_LEVELS.length).range);

  const before = builder.embers;
  expect(sellTurret(world, builder, turret.id)).toBeNull();
  expect(builder.embers).toBe(before + sellValue("basic", TURRET_LEVELS.length));
  expect(builder.embers).toBeLessThan(1000);
  expect(sellTurret(world, builder, turret.id)).toBe("not-your-turret");
});

test("building is refused at the room's turret limit", () => {
  const { turret, build } = site();
  for (let count = 0; count < LIMITS.turrets; count++) turret("slowing", [100 + count * 40, 1900]);
  expect(build(900, 1000)).toMatch(/^turret-limit:/);
});

test("in a Brawl each ship has two turrets, and selling one makes room", () => {
  const { world, builder, build } = site();
  Object.assign(world.mode, { buildRules: BRAWL_MODE.buildRules });
  expect([build(900, 1000), build(900, 1100)]).toEqual([null, null]);
  expect(build(1000, 1100)).toBe("own-turret-limit:2");
  sellTurret(world, builder, world.turrets[0].id);
  expect(build(1000, 1100)).toBeNull();
});
