import { TICK_RATE } from "../../core/time.ts";
import { stepGun } from "../weapons/gun.ts";
import { type Ray, raysOf } from "../weapons/hitscan.ts";
import { volleyOf } from "../weapons/volley.ts";
import { muzzlesOf, partsOf } from "../weapons/weapon.ts";
import { isRay, type WeaponStats, weaponStats } from "../weapons/weapon-stats.ts";
import type { Actor, Ship } from "../world/actors.ts";
import type { ShotSource } from "../world/projectile.ts";
import type { World } from "../world/world.ts";
import { rewindQuery } from "./lag-compensation.ts";
import { fireVolley, sourceForMuzzle } from "./projectiles.ts";

export function sourceOf({ id, name, weapon, side, delay, creatureLag, quota }: Ship): ShotSource {
  return {
    by: id,
    killer: { ship: id, name, cause: "weapon", parts: partsOf(weapon) },
    side,
    delay,
    creatureLag,
    strength: 1,
    quota,
  };
}

/** A ray pulses only when that would have an effect, so it isn't on cooldown when it sweeps across a target. */
function shouldPulse(ray: Ray, ship: Ship, stats: WeaponStats): boolean {
  if (ray.hit) return ray.hit.target !== null || stats.impacts.length > 0;
  return ship.rayGrowth === 1 && stats.missImpacts.length > 0;
}

function pulseRays(world: World, ship: Ship, stats: WeaponStats): void {
  ship.rays = raysOf(world, ship, stats, world.tick, rewindQuery(world, ship));
  ship.rays.forEach((ray, muzzle) => {
    if (world.tick < (ship.nextPulses[muzzle] ?? 0) || !shouldPulse(ray, ship, stats)) return;
    ship.nextPulses[muzzle] = world.tick + Math.ceil(TICK_RATE / stats.rate);
    world.hits.push({
      shot: 0,
      stats,
      source: sourceForMuzzle(muzzlesOf(ship.weapon)[muzzle], { ...sourceOf(ship), strength: ray.strength }),
      x: ray.tip.x,
      y: ray.tip.y,
      angle: ray.angle,
      normal: ray.hit?.normal ?? null,
      target: (ray.hit?.target ?? null) as Actor | null,
    });
  });
}

export function fireWeapons(world: World): void {
  for (const ship of world.ships) {
    if (!ship.alive) continue;
    const stats = weaponStats(ship.weapon);
    if (stepGun(ship, stats, ship.firing, world.tick)) {
      const source = sourceOf(ship);
      fireVolley(world, stats, source, volleyOf(world, ship, stats, rewindQuery(world, source)));
    } else if (ship.firing && isRay(stats)) {
      pulseRays(world, ship, stats);
    }
  }
}
