import { distance, type Vec } from "../../core/vector.ts";
import { dealDamage } from "../lifecycle/damage.ts";
import { rewindQuery } from "../shots/lag-compensation.ts";
import type { Hit } from "../world/projectile.ts";
import type { World } from "../world/world.ts";
import { impactPower, offsetFromSurface } from "./impact.ts";

/** Each hop goes to the nearest enemy in sight that this chain hasn't touched. */
export function chain(world: World, hit: Hit, values: { hops: number; reach: number; damage: number }): void {
  const { hops, reach, damage } = values;

  const { source } = hit;
  const touched = new Set([hit.target]);
  let from: Vec = offsetFromSurface(hit);
  for (let hop = 0; hop < hops; hop++) {
    const next = world.targets
      .overlapping(from, reach, rewindQuery(world, source))
      .sort((a, b) => distance(from, a) - distance(from, b))
      .find((rewound) => !touched.has(rewound.target) && world.terrain.isClear(from, rewound));
    if (!next) return;
    const { x, y } = from;
    world.events.push({ type: "arced", tick: world.tick, x, y, toX: next.x, toY: next.y, side: source.side });
    dealDamage(world, next.target, damage * impactPower(hit), source.killer);
    touched.add(next.target);
    from = next;
  }
}
