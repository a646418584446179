import { hurt } from "../../world/damage.ts";
import type { Vec } from "../../world/vector.ts";
import type { Actor, World } from "../../world/world.ts";
import type { Ammo } from "../ammo.ts";
import type { Source } from "../projectiles.ts";

/** The end of a projectile, or one pulse of a ray, at the point of contact. */
export interface Landing extends Vec {
  /** The projectile's id, or 0 for a ray. */
  shot: number;
  ammo: Ammo;
  source: Source;
  /** The direction that it was travelling. */
  angle: number;
  /** The surface's outward normal, or null for a miss. */
  normal: Vec | null;
  /** Null for a wall or a miss. */
  target: Actor | null;
}

/** Something that happens where a shot lands. */
export interface Impact {
  /** A weapon takes one event of each kind, unless duplicates are asked for. */
  kind: string;
  /** Its figures, for the start-up check and the parts reference. */
  values: Readonly<Record<string, number | boolean>>;
  /** Runs on a miss as well as on a collision. */
  onMiss: boolean;
  run(world: World, landing: Landing): void;
}

/** A point just off the surface, from which the wall that was hit doesn't block every line of sight. */
export function clearOf({ x, y, normal }: Landing, gap = 1): Vec {
  return normal ? { x: x + normal.x * gap, y: y + normal.y * gap } : { x, y };
}

/** The factor on an impact event's damage. */
export function powerOf({ ammo, source }: Landing): number {
  return ammo.power * source.strength;
}

export function resolveImpacts(world: World): void {
  for (const landing of world.landings) {
    const { shot, ammo, source, x, y, angle, normal, target } = landing;
    world.events.push({
      type: "landed",
      tick: world.tick,
      x,
      y,
      shot,
      by: source.by,
      side: source.side,
      kind: ammo.kind,
      missed: normal === null,
      target: target?.id ?? 0,
      normal: normal ? Math.atan2(normal.y, normal.x) : 0,
    });
    if (target) {
      hurt(world, target, ammo.damage * source.strength, source.killer, { x: Math.cos(angle), y: Math.sin(angle) });
    }
    for (const impact of ammo.impacts) if (normal || impact.onMiss) impact.run(world, landing);
  }
  world.landings = [];
}
