import { expect, test } from "vitest";
import { PART_IDS, PARTS } from "../../content/parts.ts";
import { pillar, scene } from "../../testing/scene.ts";
import { addCreature } from "../lifecycle/spawn-creature.ts";
import { projectileTickAt, rewindAt } from "./lag-compensation.ts";

const inSlot = (slot) => PART_IDS.filter((id) => PARTS[id].slot === slot);

test.each([...inSlot("motion"), ...inSlot("configuration"), "rocket"])(
  "a shot with %s loses two ticks of rewind in every three",
  (part) => {
    const { world, ship, hold, run } = scene();
    hold(ship([1500, 1000], [part]), { fire: true, delay: 6 });
    const rewinds = [];
    run({ ticks: 15 }, () => rewinds.push(Math.round(3 * (world.tick - world.projectiles[0].tick))));
    // In thirds of a tick.
    expect(rewinds).toEqual([18, 16, 14, 12, 10, 8, 6, 4, 2, 0, 0, 0, 0, 0, 0]);
  },
);

test("projectileTickAt is the inverse of the rewind", () => {
  for (let age = 0; age < 50; age++)
    expect(projectileTickAt(100 + age - rewindAt(12.5, age), 12.5, 100)).toBeCloseTo(100 + age);
});

test.each(["explosion", "shockwave", "chain"])(
  "%s finds its targets with the rewind that the shot has left",
  (part) => {
    // The shot reaches the wall after about 20 ticks, with about 6 of its 19 ticks of rewind.
    const isHurt = (leftTicksBeforeHit) => {
      const { world, ship, hold, run, happened } = scene({ walls: [pillar([860, 1000])] });
      const [shooter, target] = [ship([500, 1000], [part]), ship([800, 1060])];
      run({ ticks: 30 });
      hold(shooter, { fire: true, delay: 19 });
      const hitTick = world.tick + 20;
      run({ ticks: 24 }, () => {
        if (world.tick === hitTick - leftTicksBeforeHit) target.y = 1900;
      });
      expect(happened("landed")).toHaveLength(1);
      return happened("hurt").length > 0;
    };
    expect([isHurt(3), isHurt(11)]).toEqual([true, false]);
  },
);

test("shards start with the rewind that their shot had left, and keep its lag for creatures", () => {
  const { world, ship, hold, run } = scene({ walls: [pillar([860, 1000])] });
  hold(ship([500, 1000], ["split"]), { fire: true, delay: 16, creatureLag: 4 });
  run({ ticks: 24 });
  const shard = world.projectiles.find(({ stats }) => stats.kind === "shard");
  expect(shard.source).toMatchObject({ delay: expect.closeTo(16 - ((shard.firstTick - 2) * 2) / 3), creatureLag: 4 });
});

test.each(["bolt", "rocket", "beam", "laser"])("a %s finds a creature further in the past than a ship", (emitter) => {
  const isHurt = (addTarget) => {
    const { world, ship, hold, run, happened } = scene();
    const shooter = ship([500, 1000], [emitter]);
    const target = addTarget(world, ship);
    run({ ticks: 30 });
    target.y = 1900;
    run({ ticks: 4 });
    hold(shooter, { fire: true, delay: 2, creatureLag: 16 });
    run({ ticks: 10 });
    return happened("hurt").length > 0;
  };
  expect(isHurt((world) => addCreature(world, "dummy", { x: 570, y: 1000 }))).toBe(true);
  expect(isHurt((_, ship) => ship([570, 1000]))).toBe(false);
});
