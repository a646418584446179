import { distance, toward } from "../../core/vector.ts";
import { dealDamage } from "../lifecycle/damage.ts";
import { rewindQuery } from "../shots/lag-compensation.ts";
import type { Hit } from "../world/projectile.ts";
import type { World } from "../world/world.ts";
import { impactPower, offsetFromSurface } from "./impact.ts";

export function explosion(world: World, hit: Hit, values: { radius: number; damage: number; falloff: boolean }): void {
  const { radius, damage, falloff } = values;

  const { source } = hit;
  const centre = offsetFromSurface(hit);
  world.events.push({ type: "exploded", tick: world.tick, ...centre, side: source.side, radius, falloff });
  for (const rewound of world.targets.overlapping(centre, radius, rewindQuery(world, source))) {
    const share = falloff ? 1 - distance(centre, rewound) / radius : 1;
    if (share <= 0 || !world.terrain.isClear(centre, rewound)) continue;
    dealDamage(world, rewound.target, damage * share * impactPower(hit), source.killer, toward(centre, rewound));
  }
}
