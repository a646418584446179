import { expect, test } from "vitest";
import { TURRETS } from "../../content/turrets.ts";
import { pillar, scene } from "../../testing/scene.ts";
import { kill } from "../lifecycle/damage.ts";
import { removeShip } from "../lifecycle/spawn-ship.ts";
import { givePart } from "../ships/pickups.ts";
import { sellTurret } from "./build-upgrade-sell.ts";
import { REST_ANGLE } from "./targeting.ts";

function turretScene(kind, map = {}) {
  const game = scene(map);
  const builder = game.ship([300, 300]);
  const hurtIds = () => [...new Set(game.happened("hurt").map(({ target }) => target))];
  return { ...game, builder, hurtIds, gun: game.turret(kind, [1000, 1000], builder) };
}

test("a basic turret turns before it fires, keeps targeting the first enemy in range, and fires at its rate", () => {
  const { creature, run, happened, hurtIds, builder } = turretScene("basic");
  const first = creature("dummy", [1000, 800]);
  run({ ticks: 3 });
  expect(happened("fired")).toEqual([]);
  creature("dummy", [1100, 1000]);
  run({ seconds: TURRETS.basic.cannon.reload * 10 });
  expect(happened("fired")).toHaveLength(10);
  expect(hurtIds()).toEqual([first.id]);
  expect(builder.turretDamage).toBeCloseTo(first.maxHealth - first.health);
});

test("a turret ignores an enemy behind a wall, and stays at its rest angle", () => {
  const { creature, run, happened, gun } = turretScene("basic", { walls: [pillar([1100, 1000])] });
  creature("dummy", [1200, 1000]);
  run({ seconds: 1 });
  expect(happened("fired")).toEqual([]);
  expect(gun.aim).toBeCloseTo(REST_ANGLE);
});

test("a multi-shot turret hits everyone, and a weakest-picker only the weakest", () => {
  for (const kind of ["multi", "weakest"]) {
    const { creature, run, hurtIds } = turretScene(kind);
    const dummies = [creature("dummy", [850, 1000]), creature("dummy", [1150, 1000]), creature("dummy", [1000, 850])];
    dummies[1].health = 500;
    run({ seconds: 2 });
    expect(hurtIds().sort()).toEqual((kind === "multi" ? dummies : [dummies[1]]).map(({ id }) => id));
  }
});

test("only a homing turret's rockets are locked on", () => {
  for (const kind of ["basic", "homing"]) {
    const { world, creature, run } = turretScene(kind);
    const target = creature("dummy", [1000, 1220]);
    run({ ticks: 2 });
    expect(world.projectiles.map(({ lock }) => lock)).toEqual([kind === "homing" ? target.id : 0]);
  }
});

test("a turret's shots inherit its builder's latest parts, and keep them when the builder leaves", () => {
  const { world, builder, creature, run, happened } = turretScene("basic");
  for (const part of ["ring", "laser", "explosion"]) givePart(world, builder, part);
  run({ ticks: 1 });
  removeShip(world, builder);
  creature("dummy", [1000, 1200]);
  run({ ticks: 25 });
  expect(happened("landed")).toMatchObject([{ kind: "turret-rocket" }]);
  expect(happened("exploded")).toHaveLength(1);
});

test("slow fields don't stack, and speed comes back when the last is sold or destroyed", () => {
  const { world, builder, gun, turret, creature, run } = turretScene("slowing");
  const second = turret("slowing", [1000, 1100], builder);
  const crawler = creature("crawler", [880, 1050], { route: [{ x: 2900, y: 1050 }] });
  const speed = () => {
    run({ seconds: 1 });
    return crawler.vx;
  };
  const slowed = speed();
  expect(sellTurret(world, builder, gun.id)).toBeNull();
  expect(speed() / slowed).toBeCloseTo(1, 1);
  kill(world, second, null);
  expect(speed() / slowed).toBeCloseTo(2, 1);
  expect(crawler.slowed).toBe(false);
});
