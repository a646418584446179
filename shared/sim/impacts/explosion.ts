import { IMPACTS } from "../../content/parts.ts";
import { distance, toward } from "../../core/vector.ts";
import { dealDamage } from "../lifecycle/damage.ts";
import { rewindQuery } from "../shots/lag-compensation.ts";
import type { WeaponStats } from "../weapons/weapon-stats.ts";
import type { Exploded, Landed } from "../world/events.ts";
import type { Hit } from "../world/projectile.ts";
import type { World } from "../world/world.ts";
import { impactPower, offsetFromSurface } from "./impact.ts";

export function explosion(world: World, hit: Hit, values: { radius: number; damage: number; falloff: boolean }): void {
  const { radius, damage, falloff } = values;

  const { source } = hit;
  const centre = offsetFromSurface(hit);
  world.events.push({
    type: "exploded",
    tick: world.tick,
    ...centre,
    shot: hit.shot,
    side: source.side,
    radius,
    falloff,
  });
  for (const rewound of world.targets.overlapping(centre, radius, rewindQuery(world, source))) {
    const share = falloff ? 1 - distance(centre, rewound) / radius : 1;
    if (share <= 0 || !world.terrain.isClear(centre, rewound)) continue;
    dealDamage(world, rewound.target, damage * share * impactPower(hit), source.killer, toward(centre, rewound));
  }
}

/** The explosions that the end of a projectile causes. With this, a client shows them in the same frame as the hit. */
export function explosionsOf(stats: WeaponStats, { tick, x, y, shot, side, missed }: Landed): Exploded[] {
  return (missed ? stats.missImpacts : stats.impacts).flatMap((id): Exploded[] => {
    const { impact } = IMPACTS[id];
    if (impact.kind !== "explosion") return [];
    const { radius, falloff } = impact.values;
    return [{ type: "exploded", tick, x, y, shot, side, radius, falloff }];
  });
}
