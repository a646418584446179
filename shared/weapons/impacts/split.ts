import { ammoOf } from "../ammo.ts";
import { launch } from "../projectiles.ts";
import { clearOf, type Impact, powerOf } from "./impact.ts";

/** Shards carry no impact events, so they can't split again. `spread` is the width of their fan, in radians. */
export function split(values: { shards: number; spread: number }): Impact {
  const { shards, spread } = values;
  return {
    kind: "split",
    values,
    onMiss: false,
    run(world, landing) {
      const { normal, target } = landing;
      const ammo = ammoOf(landing.ammo.weapon, "shard");
      const source = { ...landing.source, strength: powerOf(landing) };
      // They carry on through a body, and glance off a wall.
      const middle = normal && !target ? 2 * Math.atan2(normal.y, normal.x) - landing.angle + Math.PI : landing.angle;
      const roomy = clearOf(landing, ammo.radius + 0.5);
      const { x, y } = world.terrain.isClear(clearOf(landing), roomy) ? roomy : clearOf(landing);
      for (let muzzle = 0; muzzle < shards; muzzle++) {
        const angle = middle + spread * ((muzzle + 0.5) / shards - 0.5);
        const shard = launch(world, ammo, source, { x, y, angle, muzzle, lock: 0 }, world.tick + 1);
        if (shard) shard.spared = target?.id ?? 0;
      }
    },
  };
}
