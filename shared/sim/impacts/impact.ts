import type { Vec } from "../../core/vector.ts";
import type { Hit } from "../world/projectile.ts";

/** A point just off the surface, from which the wall that was hit doesn't block every line of sight. */
export function offsetFromSurface({ x, y, normal }: Hit, gap = 1): Vec {
  return normal ? { x: x + normal.x * gap, y: y + normal.y * gap } : { x, y };
}

/** The factor on an impact event's damage. */
export function impactPower({ stats, source }: Hit): number {
  return stats.power * source.strength;
}
