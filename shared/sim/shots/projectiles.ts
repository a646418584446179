import type { Muzzle } from "../../content/parts.ts";
import { CircleCast } from "../../core/circle-cast.ts";
import { fly } from "../weapons/ballistics.ts";
import type { Launch } from "../weapons/volley.ts";
import { muzzlesOf } from "../weapons/weapon.ts";
import type { WeaponStats } from "../weapons/weapon-stats.ts";
import type { Actor } from "../world/actors.ts";
import { Projectile, type ShotSource } from "../world/projectile.ts";
import type { World } from "../world/world.ts";
import { rewindAt } from "./lag-compensation.ts";

/**
 * Null at the shooter's projectile limit. For a shot created after `flyProjectiles`, pass the next tick as `firstTick`.
 */
export function launchProjectile(
  world: World,
  stats: WeaponStats,
  source: ShotSource,
  launch: Launch,
  firstTick = world.tick,
): Projectile | null {
  if (source.quota.left <= 0) return null;
  source.quota.left--;
  const projectile = new Projectile(++world.lastShotId, stats, source, launch, firstTick);
  world.projectiles.push(projectile);
  world.launches.push(projectile);
  return projectile;
}

/** The source of a shot from one muzzle, which may be weaker than the others. */
export function sourceForMuzzle(muzzle: Muzzle | undefined, source: ShotSource): ShotSource {
  return muzzle?.strength === undefined ? source : { ...source, strength: source.strength * muzzle.strength };
}

export function fireVolley(world: World, stats: WeaponStats, source: ShotSource, volley: readonly Launch[]): void {
  const muzzles = stats.kind === stats.weapon.emitter ? muzzlesOf(stats.weapon) : [];
  const [first] = volley.filter((shot) =>
    launchProjectile(world, stats, sourceForMuzzle(muzzles[shot.muzzle], source), shot),
  );
  if (!first) return;
  const { x, y, angle } = first;
  world.events.push({
    type: "fired",
    tick: world.tick,
    x,
    y,
    angle,
    by: source.by,
    side: source.side,
    kind: stats.kind,
  });
}

const cast = new CircleCast();

export function flyProjectiles(world: World): void {
  const { projectiles } = world;
  let kept = 0;
  for (const projectile of projectiles) {
    const { id, stats, source } = projectile;
    const delay = rewindAt(source.delay, projectile.age);
    projectile.tick = world.tick - delay;
    const outcome = fly(projectile, stats, world, cast);
    if (outcome === "flying") {
      projectiles[kept++] = projectile;
      continue;
    }
    source.quota.left++;
    const collided = outcome === "collided";
    world.hits.push({
      shot: id,
      stats,
      // Its impact events and shards get the rewind that it has left.
      source:
        delay === source.delay && projectile.bend === 0
          ? source
          : { ...source, delay, strength: source.strength * projectile.strength },
      x: collided ? cast.pointX : projectile.x,
      y: collided ? cast.pointY : projectile.y,
      angle: Math.atan2(projectile.moveY, projectile.moveX),
      normal: collided ? { x: cast.normalX, y: cast.normalY } : null,
      target: collided ? (cast.target as Actor | null) : null,
    });
  }
  projectiles.length = kept;
}
