import { launchProjectile } from "../shots/projectiles.ts";
import { weaponStats } from "../weapons/weapon-stats.ts";
import type { Hit } from "../world/projectile.ts";
import type { World } from "../world/world.ts";
import { impactPower, offsetFromSurface } from "./impact.ts";

/** Shards carry no impact events, so they can't split again. `spread` is the width of their fan, in radians. */
export function split(world: World, hit: Hit, values: { shards: number; spread: number }): void {
  const { shards, spread } = values;

  const { normal, target } = hit;
  const stats = weaponStats(hit.stats.weapon, "shard");
  const source = { ...hit.source, strength: impactPower(hit) };
  // Shards continue through a target, and reflect off a wall.
  const middle = normal && !target ? 2 * Math.atan2(normal.y, normal.x) - hit.angle + Math.PI : hit.angle;
  const clearOfSurface = offsetFromSurface(hit, stats.radius + 0.5);
  const { x, y } = world.terrain.isClear(offsetFromSurface(hit), clearOfSurface)
    ? clearOfSurface
    : offsetFromSurface(hit);
  for (let muzzle = 0; muzzle < shards; muzzle++) {
    const angle = middle + spread * ((muzzle + 0.5) / shards - 0.5);
    const shard = launchProjectile(world, stats, source, { x, y, angle, muzzle, lock: 0 }, world.tick + 1);
    if (shard) shard.ignoredId = target?.id ?? 0;
  }
}
