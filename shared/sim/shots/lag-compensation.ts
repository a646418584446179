import type { RewindQuery } from "../physics/target-index.ts";
import type { ShotSource } from "../world/projectile.ts";
import type { World } from "../world/world.ts";

/** Lag compensation: a query that rewinds targets to the tick at which the shooter saw them. */
export function rewindQuery(world: World, { mask, delay }: ShotSource, ignoredId = 0): RewindQuery {
  return { mask, tick: world.tick - delay, ignoredId };
}
