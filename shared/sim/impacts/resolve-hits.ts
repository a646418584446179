import { dealDamage } from "../lifecycle/damage.ts";
import type { World } from "../world/world.ts";
import { runImpact } from "./registry.ts";

export function resolveHits(world: World): void {
  for (const hit of world.hits) {
    const { shot, stats, source, x, y, angle, normal, target } = hit;
    world.events.push({
      type: "landed",
      tick: world.tick,
      x,
      y,
      shot,
      by: source.by,
      side: source.side,
      kind: stats.kind,
      missed: normal === null,
      target: target?.id ?? 0,
      normal: normal ? Math.atan2(normal.y, normal.x) : 0,
    });
    if (target) {
      dealDamage(world, target, stats.damage * source.strength, source.killer, {
        x: Math.cos(angle),
        y: Math.sin(angle),
      });
    }
    for (const impact of normal ? stats.impacts : stats.missImpacts) runImpact(world, hit, impact);
  }
  world.hits = [];
}
